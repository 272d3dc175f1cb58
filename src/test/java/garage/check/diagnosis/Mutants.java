package garage.check.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import garage.BuildOutput;
import garage.simulation.Day;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.tools.ToolProvider;

/**
 * Correct solutions with one mechanical change each: a statement dropped, or a comparison, an operator or a variable
 * replaced, in the fee too.
 * They are compiled together and run in this process, and each logs what it really charges.
 */
public final class Mutants {
    /** What the solutions are written against. Spaces and cars count from 1, and entry 0 of each array is 0. */
    public abstract static class Solution {
        private static final int MOST_TURNS = 1_000_000;

        final List<List<Integer>> charged = new ArrayList<>();
        /** The same in order of time, each as its event, its car and its space. */
        final List<List<Integer>> log = new ArrayList<>();
        /** False once it has added something that is not a weight times a rate. */
        boolean onlyFees = true;

        protected long total;
        protected int n;
        protected int m;
        protected int[] rate;
        protected int[] weight;
        protected int[] events;
        private int turns;

        protected abstract void solve();

        /** A fee that replaces the total also undoes the charges before it. */
        protected final void log(boolean replaces, int event, int car, int space) {
            log.add(List.of(event, car, space));
            if (replaces) {
                charged.forEach(List::clear);
            }
            if (car > 0 && space > 0) {
                charged.get(car - 1).add(space);
            }
        }

        protected final void logOther(long before) {
            onlyFees &= total == before;
        }

        /** Every loop asks, so that an endless one is a crash and not a hang. */
        protected final boolean alive() {
            if (++turns > MOST_TURNS) {
                throw new IllegalStateException("endless");
            }
            return true;
        }
    }

    record Mutant(String change, Class<? extends Solution> type) {
        Optional<Long> answer(Day day) {
            return run(day).map(done -> done.total);
        }

        /** Empty if it crashes. */
        Optional<Solution> run(Day day) {
            try {
                Solution solution = type.getConstructor().newInstance();
                solution.n = day.spaces();
                solution.m = day.cars();
                solution.rate = IntStream.concat(IntStream.of(0), Arrays.stream(day.rates()))
                        .toArray();
                solution.weight = IntStream.concat(IntStream.of(0), Arrays.stream(day.weights()))
                        .toArray();
                solution.events = day.events();
                IntStream.range(0, day.cars()).forEach(car -> solution.charged.add(new ArrayList<>()));
                solution.solve();
                return Optional.of(solution);
            } catch (IndexOutOfBoundsException | IllegalStateException | ArithmeticException e) {
                return Optional.empty();
            } catch (ReflectiveOperationException e) {
                throw new AssertionError(e);
            }
        }
    }

    private static final String VARIABLES = "int i = 0, car = 0, space = 0, head = 0, tail = 0, parked = 0, next = 0;"
            + " int[] spaceOf = new int[m + 2], holder = new int[n + 2], queue = new int[m + 2];";

    /** One hands a freed space over at once, and the other sends every car through the queue. */
    static final List<String> CORRECT = List.of("""
            for (i = 0; alive() && i < events.length; i++) {
                car = events[i];
                if (car > 0) {
                    if (parked < n) {
                        space = 1;
                        while (alive() && holder[space] != 0) {
                            space++;
                        }
                        holder[space] = car;
                        spaceOf[car] = space;
                        parked++;
                        total += weight[car] * rate[space];
                    } else {
                        queue[tail] = car;
                        tail++;
                    }
                } else {
                    car = -car;
                    space = spaceOf[car];
                    holder[space] = 0;
                    parked--;
                    if (head < tail) {
                        next = queue[head];
                        head++;
                        holder[space] = next;
                        spaceOf[next] = space;
                        parked++;
                        total += weight[next] * rate[space];
                    }
                }
            }
            """, """
            for (i = 0; alive() && i < events.length; i++) {
                car = events[i];
                if (car > 0) {
                    queue[tail] = car;
                    tail++;
                }
                for (space = 1; alive() && space <= n; space++) {
                    if (holder[space] == -car) {
                        holder[space] = 0;
                    }
                    if (holder[space] == 0 && head < tail) {
                        next = queue[head];
                        head++;
                        holder[space] = next;
                        total += weight[next] * rate[space];
                    }
                }
            }
            """);

    /** Any word of a group may be put in place of another. */
    private static final List<List<String>> GROUPS = List.of(
            List.of("<", "<=", ">", ">=", "==", "!="),
            List.of("car", "next", "space", "head", "tail", "parked", "n", "m"),
            List.of("spaceOf", "holder", "queue", "rate", "weight"),
            List.of("*", "+", "-", "/"),
            List.of("+=", "-=", "*=", "="),
            List.of("0", "1"));

    private Mutants() {}

    /** The correct solutions come first, with an empty change. */
    static List<Mutant> compile(Path folder) throws IOException, ClassNotFoundException {
        Map<String, String> changes = new LinkedHashMap<>();
        CORRECT.forEach(source -> changes.put(source, ""));
        CORRECT.forEach(source -> mutate(source, changes));
        List<String> sources = List.copyOf(changes.keySet());
        String all = IntStream.range(0, sources.size())
                .mapToObj(index -> "public static class M%d extends %s { protected void solve() { %s %s } }\n"
                        .formatted(index, Solution.class.getCanonicalName(), VARIABLES, logging(sources.get(index))))
                .collect(Collectors.joining("", "public class All {", "}"));
        Path file = Files.writeString(folder.resolve("All.java"), all);
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-cp",
                                BuildOutput.folderOf(Mutants.class).toString(),
                                file.toString()))
                .isZero();
        List<Mutant> mutants = new ArrayList<>();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, Mutants.class.getClassLoader())) {
            for (int index = 0; index < sources.size(); index++) {
                mutants.add(new Mutant(
                        changes.get(sources.get(index)),
                        loader.loadClass("All$M" + index).asSubclass(Solution.class)));
            }
        }
        return mutants;
    }

    /** The log is added after the change, so the fee's own arithmetic is what runs. */
    private static String logging(String source) {
        return Pattern.compile("total (\\+?)= weight\\[(\\w+)] \\* rate\\[(\\w+)];|total .*;")
                .matcher(source)
                .replaceAll(fee -> fee.group(1) == null
                        ? "{ long before = total; $0 logOther(before); }"
                        : "$0 log(" + fee.group(1).isEmpty() + ", i + 1, $2, $3);");
    }

    private static void mutate(String source, Map<String, String> changes) {
        Pattern.compile("(?m)^ +\\S.*;$")
                .matcher(source)
                .results()
                .forEach(statement -> replace(source, statement, "", changes));
        Pattern.compile("\\w+|[<>=!+]=|[<>*]")
                .matcher(source)
                .results()
                .forEach(word -> GROUPS.stream()
                        .filter(group -> group.contains(word.group()))
                        .flatMap(List::stream)
                        .forEach(other -> replace(source, word, other, changes)));
    }

    private static void replace(String source, MatchResult part, String by, Map<String, String> changes) {
        long line = source.substring(0, part.end()).lines().count();
        changes.putIfAbsent(
                source.substring(0, part.start()) + by + source.substring(part.end()),
                "solution %d, line %d: '%s' becomes '%s'"
                        .formatted(
                                CORRECT.indexOf(source) + 1, line, part.group().strip(), by));
    }
}
