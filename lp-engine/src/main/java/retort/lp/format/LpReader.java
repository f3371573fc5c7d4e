package retort.lp.format;

import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import retort.lp.LinearProgram;
import retort.lp.Sense;
import retort.lp.format.LpHeaders.Section;
import retort.lp.format.LpTokens.Token;
import retort.lp.format.LpTokens.Type;

/** Reads the CPLEX LP format. */
final class LpReader {
    private static final int OBJECTIVE = -1;

    /** What clings to a name in "2 (x + y)", "x/2" and "x;". */
    private static final Pattern PUNCTUATION = Pattern.compile("^\\(+|[);,]+$|/[\\d.]+$");

    private final LpTokens tokens;
    private final LpHeaders headers;
    private final Draft draft;
    /** Kept here since a name that the model makes up for an unnamed row may still be given to a later one. */
    private final Set<String> labels = new HashSet<>();

    LpReader(Lines lines) {
        tokens = new LpTokens(lines);
        headers = new LpHeaders(tokens);
        draft = new Draft(tokens::errorAtLast);
    }

    ModelFile read() throws IOException {
        Section section = headers.peek();
        if (section != Section.MINIMIZE && section != Section.MAXIMIZE) {
            String hint = tokens.peek(1).is(Type.COLON) ? ". This looks like lp_solve's format, not CPLEX's" : "";
            throw tokens.peek()
                    .error("an LP file starts with Minimize or Maximize, but this starts with "
                            + tokens.peek().describe() + hint);
        }
        headers.skip();
        draft.model.sense(section == Section.MAXIMIZE ? Sense.MAXIMIZE : Sense.MINIMIZE);
        readObjective();
        while ((section = headers.peek()) != Section.END) {
            if (section == null) {
                throw unexpected("+, - or a section such as Subject To");
            } else if (section == Section.MINIMIZE || section == Section.MAXIMIZE) {
                throw tokens.peek().error("the file has a second objective");
            }
            headers.skip();
            while (headers.peek() == null) {
                readItem(section);
            }
        }
        Token after = tokens.peek(1);
        if (!after.is(Type.END_OF_FILE)) {
            draft.warn("What follows End, from line " + after.line() + " on, is passed over.");
        }
        LinearProgram program = draft.model.build();
        for (int j = 0; j < program.columnCount(); j++) {
            warnOfSlips(program, j);
        }
        return draft.finish(program);
    }

    private void warnOfSlips(LinearProgram program, int column) {
        String name = program.columnName(column);
        if (draft.onlyNegativeUpper(column)) {
            draft.warn("The variable " + Lines.quote(name) + " has a negative upper bound but keeps"
                    + " its lower bound of 0; write -inf as its lower bound to remove that.");
        }
        String stem = PUNCTUATION.matcher(name).replaceAll("");
        if (!stem.equals(name) && program.columnIndex(stem) >= 0) {
            draft.warn(Lines.quote(name) + " is read as a variable of its own, apart from " + Lines.quote(stem)
                    + ". The LP format has no brackets, division or semicolons, and takes them as part of a name.");
        }
    }

    private void readItem(Section section) throws IOException {
        Token next = tokens.peek();
        switch (section) {
            case CONSTRAINTS -> readConstraint();
            case BOUNDS -> readBound();
            case INTEGERS -> throw next.error(next.describe() + " is an integer variable. " + Draft.NO_INTEGERS);
            default ->
                throw next.error(
                        next.describe() + " is semi-continuous or a special ordered set. " + Draft.NO_INTEGERS);
        }
    }

    private void readObjective() throws IOException {
        String label = label();
        if (label != null) {
            draft.model.objectiveName(label);
        }
        readSum(OBJECTIVE, "the objective");
    }

    private @Nullable String label() throws IOException {
        boolean named = tokens.peek().is(Type.NAME) || tokens.peek().is(Type.NUMBER);
        if (!named || !tokens.peek(1).is(Type.COLON)) {
            return null;
        }
        String label = tokens.next().text();
        tokens.next();
        return label;
    }

    private void readConstraint() throws IOException {
        Token start = tokens.peek();
        String label = label();
        if (label != null && !labels.add(label)) {
            throw start.error("there is already a constraint named " + Lines.quote(label));
        }
        String owner = label == null ? "the constraint" : "the constraint " + Lines.quote(label);
        int row = draft.addRow(label);
        Token left = tokens.peek();
        boolean twoSided = startsWithLimit();
        double leftLimit = twoSided ? limit() : 0;
        String leftRelation = twoSided ? relation() : "";
        if (readSum(row, owner) == 0) {
            throw unexpected("a variable");
        } else if (twoSided && !tokens.peek().is(Type.RELATION)) {
            throw constantOnTheLeft(left, owner);
        }
        String relation = relation();
        limitRow(row, relation, limit(), start);
        if (twoSided) {
            if (!leftRelation.equals(relation) || relation.equals("=")) {
                throw left.error(owner + " has two limits, so both its signs must be <= or both >=");
            }
            limitRow(row, mirrored(relation), leftLimit, start);
        }
        Token after = tokens.peek();
        if (!after.startsLine() && !tokens.peek(1).is(Type.COLON)) {
            throw after.error("only one number may stand on the right of " + owner + ", but " + after.describe()
                    + " follows it; move variables to the left");
        }
    }

    private void limitRow(int row, String relation, double limit, Token start) {
        double lower = relation.equals("<") ? draft.model.rowLower(row) : limit;
        double upper = relation.equals(">") ? draft.model.rowUpper(row) : limit;
        if (lower == Double.POSITIVE_INFINITY || upper == Double.NEGATIVE_INFINITY) {
            throw start.error("no values can meet this infinite right-hand side");
        }
        draft.model.rowBounds(row, lower, upper);
    }

    /** Reads terms into a row or the objective, and returns how many there were. */
    private int readSum(int row, String owner) throws IOException {
        int count = 0;
        double constant = 0;
        for (; tokens.peek().is(Type.SIGN) || (count == 0 && startsTerm()); count++) {
            double factor = sign();
            Token first = tokens.peek();
            if (first.is(Type.NUMBER)) {
                factor *= Double.parseDouble(tokens.next().text());
                if (Math.abs(factor) >= Numerals.INFINITE) {
                    throw first.error("a coefficient must be smaller than 1e30 in size");
                } else if (tokens.peek().is(Type.TIMES)) {
                    tokens.next();
                } else if (!startsVariable()) {
                    if (row != OBJECTIVE) {
                        throw constantOnTheLeft(first, owner);
                    }
                    constant += factor;
                    draft.model.objectiveConstant(constant);
                    continue;
                }
            }
            addTerm(row, variable(), factor);
            if (tokens.peek().is(Type.TIMES)) {
                throw tokens.peek().error(owner + " multiplies a variable; write a coefficient before its variable");
            }
        }
        return count;
    }

    private void addTerm(int row, int column, double factor) {
        if (row == OBJECTIVE) {
            draft.model.cost(column, draft.model.cost(column) + factor);
        } else {
            draft.addTerm(row, column, factor);
        }
    }

    private static FormatException constantOnTheLeft(Token constant, String owner) {
        return constant.error(
                owner + " has a constant on its left, which the LP format does not allow; move it to the right");
    }

    private void readBound() throws IOException {
        if (startsWithLimit()) {
            double limit = limit();
            String relation = mirrored(relation());
            int column = boundedVariable();
            bound(column, relation, limit);
            if (tokens.peek().is(Type.RELATION)) {
                bound(column, relation(), limit());
            }
            return;
        }
        int column = boundedVariable();
        if (tokens.says(0, "free")) {
            tokens.next();
            bound(column, ">", Double.NEGATIVE_INFINITY);
            bound(column, "<", Double.POSITIVE_INFINITY);
        } else {
            bound(column, relation(), limit());
        }
    }

    private int boundedVariable() throws IOException {
        Token name = tokens.peek();
        if (name.is(Type.NAME) && draft.model.columnIndex(name.text()) < 0) {
            draft.warn("The variable " + name.describe() + " has a bound on line " + name.line()
                    + ", but is in neither the objective nor a constraint.");
        }
        return variable();
    }

    private void bound(int column, String relation, double limit) {
        if (!relation.equals("<")) {
            draft.lower(column, limit);
        }
        if (!relation.equals(">")) {
            draft.upper(column, limit);
        }
    }

    private boolean startsTerm() throws IOException {
        return tokens.peek().is(Type.NUMBER) || startsVariable();
    }

    private boolean startsVariable() throws IOException {
        return tokens.peek().is(Type.NAME)
                && headers.peek() == null
                && !tokens.peek(1).is(Type.COLON);
    }

    private boolean startsWithLimit() throws IOException {
        int skipped = tokens.peek().is(Type.SIGN) ? 1 : 0;
        Token number = tokens.peek(skipped);
        return (number.is(Type.NUMBER) || Numerals.meansInfinity(number.text()))
                && tokens.peek(skipped + 1).is(Type.RELATION);
    }

    private int variable() throws IOException {
        if (!startsVariable()) {
            throw unexpected("a variable");
        }
        return draft.column(tokens.next().text());
    }

    private double sign() throws IOException {
        double sign = 1;
        while (tokens.peek().is(Type.SIGN)) {
            sign *= tokens.next().text().equals("-") ? -1 : 1;
        }
        return sign;
    }

    private double limit() throws IOException {
        double sign = sign();
        if (!tokens.peek().is(Type.NUMBER)
                && !Numerals.meansInfinity(tokens.peek().text())) {
            throw unexpected("a number");
        }
        return Numerals.limit(sign * Numerals.parse(tokens.next().text())) + 0.0;
    }

    private String relation() throws IOException {
        if (!tokens.peek().is(Type.RELATION)) {
            throw unexpected("<=, >= or =");
        }
        return tokens.next().text();
    }

    private static String mirrored(String relation) {
        return relation.equals("<") ? ">" : relation.equals(">") ? "<" : relation;
    }

    private FormatException unexpected(String needed) throws IOException {
        return tokens.peek()
                .error("expected " + needed + ", but found " + tokens.peek().describe());
    }
}
