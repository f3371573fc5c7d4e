package retort.lp.format;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import retort.lp.LinearProgram;
import retort.lp.Sense;

/** Reads MPS section by section. Where programs disagree on its meaning, this follows CPLEX. */
final class MpsReader {
    private enum Section {
        NAME,
        OBJSENSE,
        OBJNAME,
        ROWS,
        COLUMNS,
        RHS,
        RANGES,
        BOUNDS,
        ENDATA
    }

    private static final List<String> WITH_NUMBERS = List.of("COLUMNS", "RHS", "RANGES", "BOUNDS");
    private static final List<String> NOT_LINEAR =
            List.of("QUADOBJ", "QMATRIX", "QSECTION", "QCMATRIX", "CSECTION", "SOS", "SETS", "INDICATORS", "GENCONS");

    private final Lines lines;
    private final MpsCard card;
    private final Draft draft;
    private final MpsRows rows;
    private final MpsEntries entries;
    private final Map<Section, String> firstSet = new HashMap<>();
    private final Set<Section> seen = new HashSet<>();
    private final Set<Section> withOtherSets = new HashSet<>();
    private @Nullable Section section;
    private String owner = "";
    private boolean integer;
    private boolean negated;

    MpsReader(Lines lines) {
        this.lines = lines;
        card = new MpsCard(lines);
        draft = new Draft(lines::error);
        rows = new MpsRows(draft, card);
        entries = new MpsEntries(draft, card);
    }

    ModelFile read() throws IOException {
        while (section != Section.ENDATA) {
            if (!lines.advance()) {
                throw lines.error(
                        section == null
                                ? "there is no model here: an MPS file has ROWS, COLUMNS and ENDATA"
                                : "the file ends in " + section + " without ENDATA, so it may be cut short");
            }
            String line = lines.text().strip();
            if (line.startsWith("*") && (lines.text().startsWith("*") || line.startsWith("* "))) {
                negated |= section == null && line.equals(MpsWriter.NEGATED);
            } else if (!line.isEmpty() && !readHeader(line)) {
                readData(line);
            }
        }
        checkWhatFollows();
        return finish();
    }

    /** Some programs append the quadratic part of a model after its ENDATA, and others append notes. */
    private void checkWhatFollows() throws IOException {
        while (lines.advance()) {
            String word = firstWord(lines.text().strip());
            refuseIfNotLinear(word);
            if (WITH_NUMBERS.contains(word)
                    && word.equalsIgnoreCase(lines.text().strip())) {
                draft.warn(
                        "The section " + word + " on line " + lines.number() + " follows ENDATA, and is passed over.");
            }
        }
    }

    private void refuseIfNotLinear(String word) {
        if (NOT_LINEAR.contains(word)) {
            throw lines.error("the section " + word + " is not part of a linear program");
        }
    }

    private static String firstWord(String line) {
        int end = 0;
        while (end < line.length() && !Character.isWhitespace(line.charAt(end))) {
            end++;
        }
        return line.substring(0, end).toUpperCase(Locale.ROOT);
    }

    /** A header is known by its words and not by its column, since files typed by hand indent anything or nothing. */
    private boolean readHeader(String line) {
        boolean preamble = !seen.contains(Section.ROWS);
        boolean flush = !Character.isWhitespace(lines.text().charAt(0));
        String word = firstWord(line);
        String rest = line.substring(Math.min(word.length(), line.length())).strip();
        if (rest.isEmpty() || (flush && (word.startsWith("Q") || word.equals("CSECTION")) && !rest.contains(" "))) {
            refuseIfNotLinear(word);
        }
        for (Section next : Section.values()) {
            boolean takesWords = next.compareTo(Section.ROWS) < 0;
            if (next.name().equals(word) && (rest.isEmpty() || (takesWords && preamble))) {
                enter(next);
                if (!rest.isEmpty()) {
                    readData(rest);
                }
                return true;
            }
        }
        if (rest.isEmpty() && (!preamble || section == null)) {
            throw lines.error(Lines.quote(line) + " is not a section of MPS, which has " + List.of(Section.values()));
        }
        return false;
    }

    private void enter(Section next) {
        boolean late = next.compareTo(Section.COLUMNS) > 0;
        Section needed = late ? Section.COLUMNS : next == Section.COLUMNS ? Section.ROWS : next;
        if (!seen.add(next)) {
            throw lines.error("there is already a section " + next);
        } else if (!seen.contains(needed)) {
            throw lines.error("the section " + needed + " must come before " + next);
        } else if (next == Section.OBJNAME && seen.contains(Section.ROWS)) {
            throw lines.error("OBJNAME must come before ROWS");
        } else if (next == Section.COLUMNS) {
            rows.requireNamedObjective(lines);
        }
        section = next;
        owner = "";
    }

    private void readData(String line) {
        if (section == null) {
            throw lines.error("an MPS file starts with NAME or ROWS; a comment starts with *");
        }
        switch (section) {
            case NAME -> draft.model.name(line.replaceFirst("\\sFREE$", "").strip());
            case OBJSENSE -> draft.model.sense(sense(line));
            case OBJNAME -> rows.chooseObjective(line);
            case ROWS -> {
                split(MpsCard.Layout.ROW);
                rows.declare();
            }
            case COLUMNS -> readColumn();
            case BOUNDS -> readBound();
            default -> readRowValues(section);
        }
    }

    private void split(MpsCard.Layout layout) {
        card.read(layout, name -> draft.model.columnIndex(name) >= 0);
    }

    private Sense sense(String word) {
        return switch (word.toUpperCase(Locale.ROOT)) {
            case "MAX", "MAXIMIZE", "MAXIMISE" -> Sense.MAXIMIZE;
            case "MIN", "MINIMIZE", "MINIMISE" -> Sense.MINIMIZE;
            default -> throw lines.error("OBJSENSE must be MAX or MIN, but is " + Lines.quote(word));
        };
    }

    private void readColumn() {
        split(MpsCard.Layout.COLUMN);
        if (card.isMarker()) {
            String line = lines.text().toUpperCase(Locale.ROOT);
            integer = line.contains("'INTORG'");
            if (!integer && !line.contains("'INTEND'")) {
                throw lines.error("this marker is not part of a linear program");
            }
            return;
        }
        // In fixed format a blank name repeats the one above.
        owner = card.has(MpsCard.OWNER) ? card.text(MpsCard.OWNER) : owner;
        if (owner.isEmpty()) {
            throw lines.error("the name of the column is missing");
        } else if (integer) {
            throw card.error(MpsCard.OWNER, Lines.quote(owner) + " is an integer variable. " + Draft.NO_INTEGERS);
        }
        int column = draft.column(owner);
        entries.add(rows.find(MpsCard.NAME), column, MpsCard.VALUE);
        if (card.has(MpsCard.SECOND_NAME)) {
            entries.add(rows.find(MpsCard.SECOND_NAME), column, MpsCard.SECOND_VALUE);
        }
    }

    private void readRowValues(Section current) {
        split(MpsCard.Layout.ROW_VALUE);
        if (isInFirstSet(current)) {
            rows.set(current == Section.RANGES, MpsCard.NAME);
            if (card.has(MpsCard.SECOND_NAME)) {
                rows.set(current == Section.RANGES, MpsCard.SECOND_NAME);
            }
        }
    }

    /** A file may hold several sets of right-hand sides, ranges or bounds, of which the first counts. */
    private boolean isInFirstSet(Section current) {
        owner = card.has(MpsCard.OWNER) ? card.text(MpsCard.OWNER) : owner;
        String first = owner.isEmpty() ? owner : firstSet.computeIfAbsent(current, key -> owner);
        if (!first.equals(owner) && withOtherSets.add(current)) {
            draft.warn("Only the first set in " + current + ", " + Lines.quote(first) + ", is used; "
                    + Lines.quote(owner) + " on line " + lines.number() + " and any others are passed over.");
        }
        return first.equals(owner);
    }

    private void readBound() {
        split(MpsCard.Layout.BOUND);
        if (!isInFirstSet(Section.BOUNDS)) {
            return;
        }
        String name = Lines.quote(card.text(MpsCard.NAME));
        int column = draft.model.columnIndex(card.text(MpsCard.NAME));
        if (column < 0) {
            throw card.error(MpsCard.NAME, "the column " + name + " is not in COLUMNS");
        }
        switch (card.text(MpsCard.CODE).toUpperCase(Locale.ROOT)) {
            case "LO" -> draft.lower(column, card.number(MpsCard.VALUE));
            case "UP" -> draft.upper(column, card.number(MpsCard.VALUE));
            case "MI" -> draft.lower(column, Double.NEGATIVE_INFINITY);
            case "PL" -> draft.upper(column, Double.POSITIVE_INFINITY);
            case "FX" -> {
                draft.lower(column, card.number(MpsCard.VALUE));
                draft.upper(column, card.number(MpsCard.VALUE));
            }
            case "FR" -> {
                draft.lower(column, Double.NEGATIVE_INFINITY);
                draft.upper(column, Double.POSITIVE_INFINITY);
            }
            case "BV", "LI", "UI" ->
                throw card.error(MpsCard.CODE, name + " is an integer variable. " + Draft.NO_INTEGERS);
            case "SC", "SI" -> throw card.error(MpsCard.CODE, name + " is semi-continuous. " + Draft.NO_INTEGERS);
            default ->
                throw card.error(
                        MpsCard.CODE,
                        "the type of a bound is LO, UP, FX, FR, MI or PL, but this is "
                                + Lines.quote(card.text(MpsCard.CODE)));
        }
    }

    private ModelFile finish() {
        entries.finish();
        rows.finish();
        LinearProgram.Builder model = draft.model;
        LinearProgram program = model.build();
        for (int j = 0; j < program.columnCount(); j++) {
            if (draft.onlyNegativeUpper(j)) {
                draft.warn("The column " + Lines.quote(program.columnName(j)) + " has a negative upper bound and no"
                        + " lower bound, so its lower bound is taken as minus infinity, not 0.");
                draft.lower(j, Double.NEGATIVE_INFINITY);
            }
        }
        if (negated && !seen.contains(Section.OBJSENSE)) {
            for (int j = 0; j < program.columnCount(); j++) {
                model.cost(j, 0 - program.cost(j));
            }
            model.sense(Sense.MAXIMIZE).objectiveConstant(0 - program.objectiveConstant());
        }
        return draft.finish(model.build());
    }
}
