package retort.cli;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import retort.cli.catalog.Catalog;
import retort.cli.input.shape.EitherShape;
import retort.cli.input.shape.Field;
import retort.cli.input.shape.ListShape;
import retort.cli.input.shape.MapShape;
import retort.cli.input.shape.NamedShape;
import retort.cli.input.shape.ObjectShape;
import retort.cli.input.shape.Shape;
import retort.cli.input.shape.TaggedShape;
import retort.cli.input.shape.TextShape;
import retort.cli.input.shape.Variant;

/** What this build offers to programs, scripts and scenarios, a line for each thing. */
final class Offered {
    static final List<String> LIBRARIES = List.of("rtd", "mixing-core", "equilibrium", "lp-engine");

    private static final Pattern EXPORT = Pattern.compile("exports ([\\w.]+);");
    private static final Pattern PACKAGE = Pattern.compile("\\b([a-z]+\\.)+(?=[A-Z])");
    private static final Pattern OPTION = Pattern.compile("(?m)^(?: {6}|  -\\w, )(--[a-z-]+)");

    private Offered() {}

    /** The packages that the libraries export to everyone. */
    static List<String> packages() throws IOException {
        List<String> packages = new ArrayList<>();
        for (String library : LIBRARIES) {
            EXPORT.matcher(Files.readString(Run.ROOT.resolve(library).resolve("src/main/java/module-info.java")))
                    .results()
                    .forEach(export -> packages.add(export.group(1)));
        }
        return packages;
    }

    /** The public types of those packages, with their supertypes and members. */
    static SortedSet<String> java() throws IOException {
        List<String> packages = packages();
        SortedSet<String> lines = new TreeSet<>();
        for (JavaClass found : LayeringTest.PRODUCT) {
            if (packages.contains(found.getPackageName()) && isVisible(found.reflect())) {
                describe(found.reflect(), lines);
            }
        }
        return lines;
    }

    private static boolean isVisible(Class<?> type) {
        return type == null || (Modifier.isPublic(type.getModifiers()) && isVisible(type.getEnclosingClass()));
    }

    private static void describe(Class<?> type, Set<String> lines) {
        String name = type.getName();
        lines.add(name + (type.isInterface() ? " interface" : " class"));
        Stream.concat(Stream.of(type.getGenericInterfaces()), Stream.ofNullable(type.getGenericSuperclass()))
                .filter(parent -> parent != Object.class && parent != Record.class)
                .filter(parent -> !(parent instanceof Class<?> plain) || isVisible(plain))
                .forEach(parent -> lines.add(name + " is " + names(parent)));
        visible(type.getDeclaredConstructors())
                .forEach(made -> lines.add(name + " new(" + names(made.getGenericParameterTypes()) + ")"));
        visible(type.getDeclaredFields())
                .forEach(field -> lines.add(name + " " + field.getName() + ": " + names(field.getGenericType())));
        visible(type.getDeclaredMethods())
                .filter(method -> !isInherited(method))
                .forEach(method -> lines.add(name + " " + signature(method)));
    }

    /** Whether a method is promised by a supertype already, so that it matters to nobody where it is written. */
    private static boolean isInherited(Method method) {
        return Stream.concat(
                        Stream.of(Object.class),
                        Stream.of(method.getDeclaringClass().getInterfaces()))
                .filter(Offered::isVisible)
                .flatMap(parent -> Stream.of(parent.getMethods()))
                .anyMatch(other -> other.getName().equals(method.getName())
                        && Arrays.equals(other.getParameterTypes(), method.getParameterTypes()));
    }

    private static <M extends Member> Stream<M> visible(M[] members) {
        return Stream.of(members)
                .filter(member -> !member.isSynthetic())
                .filter(member -> (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0);
    }

    private static String signature(Method method) {
        return (Modifier.isStatic(method.getModifiers()) ? "static " : "") + method.getName() + "("
                + names(method.getGenericParameterTypes()) + "): " + names(method.getGenericReturnType());
    }

    private static String names(Type... types) {
        String full = Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", "));
        return PACKAGE.matcher(full).replaceAll("");
    }

    /** The commands and their options, as the help lists them. */
    static SortedSet<String> commands() {
        SortedSet<String> lines = new TreeSet<>();
        Pattern.compile("(?m)^  (?!retort)([a-z]+)  ")
                .matcher(Run.of("--help").out())
                .results()
                .forEach(listed -> {
                    String command = listed.group(1);
                    String help = Run.of(command, "--help").out();
                    lines.add(command);
                    OPTION.matcher(help).results().forEach(option -> lines.add(command + " " + option.group(1)));
                });
        return lines;
    }

    /** The fields of scenarios, with the words that each may hold. A shape with a name is listed once, under it. */
    static SortedSet<String> fields() {
        SortedSet<String> lines = new TreeSet<>();
        addFields("every kind", Catalog.COMMON, lines);
        Catalog.KINDS.forEach(
                kind -> addFields("kind " + kind, Catalog.kind(kind).fields(), lines));
        return lines;
    }

    private static void addFields(String path, List<Field> fields, Set<String> lines) {
        for (Field field : fields) {
            lines.add(path + "." + field.name());
            addInside(path + "." + field.name(), field.shape(), lines);
        }
    }

    private static void addInside(String path, Shape shape, Set<String> lines) {
        if (shape instanceof ObjectShape object) {
            addFields(path, object.fields(), lines);
        } else if (shape instanceof ListShape list) {
            addInside(path + "[]", list.item(), lines);
        } else if (shape instanceof MapShape map) {
            addInside(path + ".*", map.value(), lines);
        } else if (shape instanceof EitherShape either) {
            either.options().forEach(option -> addInside(path, option, lines));
        } else if (shape instanceof TextShape text) {
            text.choices().forEach(word -> lines.add(path + " = " + word));
        } else if (shape instanceof TaggedShape tagged) {
            for (Variant variant : tagged.variants()) {
                lines.add(path + "(" + variant.name() + ")");
                addFields(path + "(" + variant.name() + ")", variant.fields(), lines);
            }
        } else if (shape instanceof NamedShape named && lines.add(named.name())) {
            addInside(named.name(), named.definition().get(), lines);
        }
    }
}
