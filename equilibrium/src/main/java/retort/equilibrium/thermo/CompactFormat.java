package retort.equilibrium.thermo;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The binary form of the bundled data, which loads with no parsing of text. It has three sections, each after its
 * length: the names, notes and element symbols as lines of UTF-8; the structure as bytes; and all numbers as doubles.
 *
 * <p>A species takes two lines (name, note) and one for each element; three bytes (flags, elements, fits); and its
 * molar mass, its count of each element, then either eleven numbers a fit or its one enthalpy.
 */
public final class CompactFormat {
    static final String RESOURCE = "nasa-glenn.bin";

    private static final int CONDENSED = 1;
    private static final int PRODUCT = 2;

    private final String[] lines;
    private final byte[] structure;
    private final double[] numbers;
    private int line;
    private int number;

    private CompactFormat(byte[] bytes) {
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        byte[] text = new byte[buffer.getInt()];
        structure = new byte[buffer.get(text).getInt()];
        numbers = new double[buffer.get(structure).getInt() / Double.BYTES];
        buffer.asDoubleBuffer().get(numbers);
        lines = new String(text, StandardCharsets.UTF_8).split("\n");
    }

    /** The NASA Glenn coefficients that ship with Retort. */
    public static List<SpeciesRecord> readBundled() {
        try (InputStream in = CompactFormat.class.getResourceAsStream(RESOURCE)) {
            return read(Objects.requireNonNull(in, RESOURCE).readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<SpeciesRecord> read(byte[] bytes) {
        CompactFormat reader = new CompactFormat(bytes);
        List<SpeciesRecord> all = new ArrayList<>();
        for (int at = 0; at < reader.structure.length; at += 3) {
            all.add(reader.species(reader.structure[at], reader.structure[at + 1], reader.structure[at + 2]));
        }
        return all;
    }

    private SpeciesRecord species(int flags, int elements, int ranges) {
        String name = lines[line++];
        String note = lines[line++];
        double molarMass = numbers[number++];
        Map<String, Double> formula = new LinkedHashMap<>(8);
        for (int i = 0; i < elements; i++) {
            formula.put(lines[line++], numbers[number++]);
        }
        List<Polynomial> fits = new ArrayList<>(ranges);
        for (int i = 0; i < ranges; i++) {
            double low = numbers[number++];
            double high = numbers[number++];
            fits.add(Polynomial.ofNine(
                    low, high, Arrays.copyOfRange(numbers, number, number + Polynomial.COEFFICIENTS)));
            number += Polynomial.COEFFICIENTS;
        }
        double onlyEnthalpy = ranges == 0 ? numbers[number++] : Double.NaN;
        return new SpeciesRecord(
                name, note, formula, molarMass, (flags & CONDENSED) != 0, (flags & PRODUCT) != 0, fits, onlyEnthalpy);
    }

    static byte[] write(List<SpeciesRecord> all) throws IOException {
        StringBuilder text = new StringBuilder();
        ByteArrayOutputStream structure = new ByteArrayOutputStream();
        ByteArrayOutputStream numberBytes = new ByteArrayOutputStream();
        DataOutputStream numbers = new DataOutputStream(numberBytes);
        for (SpeciesRecord species : all) {
            text.append(species.name()).append('\n').append(species.note()).append('\n');
            structure.write((species.condensed() ? CONDENSED : 0) | (species.product() ? PRODUCT : 0));
            structure.write(species.formula().size());
            structure.write(species.fits().size());
            numbers.writeDouble(species.molarMass());
            for (Map.Entry<String, Double> element : species.formula().entrySet()) {
                text.append(element.getKey()).append('\n');
                numbers.writeDouble(element.getValue());
            }
            for (Polynomial fit : species.fits()) {
                numbers.writeDouble(fit.low());
                numbers.writeDouble(fit.high());
                for (double coefficient : fit.coefficients()) {
                    numbers.writeDouble(coefficient);
                }
            }
            if (species.fits().isEmpty()) {
                numbers.writeDouble(species.onlyEnthalpy());
            }
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        for (byte[] section : List.of(
                text.toString().getBytes(StandardCharsets.UTF_8), structure.toByteArray(), numberBytes.toByteArray())) {
            out.writeInt(section.length);
            out.write(section);
        }
        return bytes.toByteArray();
    }
}
