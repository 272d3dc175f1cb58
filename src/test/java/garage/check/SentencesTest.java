package garage.check;

import static garage.check.OutputSentences.hasNumber;
import static garage.check.OutputSentences.words;
import static org.assertj.core.api.Assertions.assertThat;

import garage.Days;
import garage.check.search.TrialPlan;
import garage.check.trial.Excerpt;
import garage.check.trial.Program;
import garage.check.trial.Run;
import garage.check.trial.Trial;
import garage.simulation.Day;
import garage.simulation.Timeline;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Every line of a report, checked against what the program did. A line that no rule here knows is a failure. */
class SentencesTest {
    private static final int RUNS = 10;
    private static final List<Day> FRESH_DAYS = IntStream.range(0, 30)
            .mapToObj(seed -> Days.random(new Random(seed), 1 + seed % 7, 1 + seed))
            .toList();

    private final Set<List<Day>> asked = ConcurrentHashMap.newKeySet();
    private final Set<String> sentencesSeen = new HashSet<>();
    private Beginner beginner;
    private Report.Failure failure;
    private List<Day> shown;
    private Run run;
    private OutputSentences output;

    @Test
    void noBeginnerIsToldAnythingFalse() {
        Map<String, String> falseReports = new TreeMap<>();
        for (Beginner each : Beginner.all()) {
            beginner = each;
            asked.clear();
            Notes notes = new Notes();
            Report report = Programs.check(program(), notes, RUNS);
            String text = ReportText.of(report, 1);
            try {
                checkNotes(notes.told);
                checkWhatMustBeSaid(text);
                report.failure().ifPresent(found -> checkLines(found, text));
            } catch (AssertionError e) {
                falseReports.putIfAbsent(
                        Arrays.stream(e.getStackTrace())
                                .map(Object::toString)
                                .filter(frame -> frame.startsWith("garage"))
                                .findFirst()
                                .orElse(""),
                        each + "\n" + notes.told + "\n" + text + Excerpt.firstLines(e.getMessage(), 6));
            }
        }
        assertThat(falseReports).as("the first report to fail each rule").isEmpty();
        assertThat(sentencesSeen).containsAll(sentences().keySet());
    }

    private Program program() {
        Function<List<Day>, Run> recorded = days -> {
            asked.add(days);
            return beginner.run(days);
        };
        return beginner.numbered()
                ? Programs.severalDays(recorded)
                : Programs.oneDay(day -> recorded.apply(List.of(day)));
    }

    private void checkNotes(List<String> notes) {
        assertThat(notes).hasSize(beginner.numbered() ? 1 : 0);
        if (beginner.run(FRESH_DAYS).output().isBlank()) {
            assertThat(notes).noneMatch(note -> note.contains("reads a count"));
        }
    }

    /** Without these, saying nothing would pass. */
    private void checkWhatMustBeSaid(String text) {
        assertThat(text.startsWith("Passed")).isEqualTo(asked.stream().allMatch(this::passes));
        boolean isReadable = beginner.spelling().isANumber()
                && beginner.text() != Beginner.Text.EACH_FEE
                && beginner.spelling() != Beginner.Spelling.PERCENT_G
                && beginner.text() != Beginner.Text.DEBUG_LAST;
        if (isReadable && asked.stream().allMatch(beginner::answersRightly)) {
            assertThat(text).containsPattern("Passed all|The logic is right|The answer is right");
        } else if (isReadable && beginner.text() == Beginner.Text.PLAIN) {
            assertThat(text).startsWith("Wrong answer");
        }
        if (beginner.logic() == Beginner.Logic.RIGHT
                && beginner.text().name().startsWith("DEBUG")
                && isReadable
                && beginner.answersRightly(FRESH_DAYS)) {
            assertThat(text).contains("Remove this extra output").doesNotContain("on its own");
        }
        if (beginner.text() == Beginner.Text.EACH_FEE) {
            assertThat(text).contains("The right revenue is not in its output");
        }
    }

    private boolean passes(List<Day> days) {
        Run tried = beginner.run(days);
        return tried.succeeded() && words(tried.output()).equals(words(expected(days)));
    }

    private String expected(List<Day> days) {
        return Programs.lines(beginner.numbered() ? "#K R/" : "R/", days, Programs::revenue);
    }

    private void checkLines(Report.Failure found, String text) {
        failure = found;
        shown = found.smallest().trial().days();
        run = beginner.run(shown);
        output = new OutputSentences(beginner, shown, run);
        assertThat(passes(shown)).isFalse();
        output.checkExcerpts(text, expected(shown));
        Map<String, Consumer<Matcher>> sentences = sentences();
        for (String line : text.replace(":\n\n" + found.smallest().trial().input(), ":\n")
                .lines()
                .toList()) {
            String rest = line;
            while (!rest.isEmpty()) {
                rest = afterItsFirstSentence(rest, sentences);
            }
        }
    }

    private String afterItsFirstSentence(String line, Map<String, Consumer<Matcher>> sentences) {
        for (Map.Entry<String, Consumer<Matcher>> sentence : sentences.entrySet()) {
            Matcher found = Pattern.compile(sentence.getKey()).matcher(line);
            if (found.lookingAt()) {
                sentencesSeen.add(sentence.getKey());
                sentence.getValue().accept(found);
                return line.substring(found.end()).strip();
            }
        }
        throw new AssertionError("nothing checks the sentence: " + line);
    }

    private Map<String, Consumer<Matcher>> sentences() {
        Map<String, Consumer<Matcher>> all = new LinkedHashMap<>();
        all.put("(.*) on test (\\d+): .*", found -> checkHeadline(found.group(1), Integer.parseInt(found.group(2))));
        all.put(
                "The smallest failing input found has (.*?)(:|; --save FILE keeps it\\.)$",
                found -> assertThat(found.group(1)).isEqualTo(new Trial(shown, true, "").size()));
        all.put(
                "On it, expected (.*?), your program printed (.*?)(?: and ended with exit code (\\d+))?\\.$",
                this::checkComparison);
        all.put("(?:The logic is right: .*|The answer is right) on all (\\d+) tests[.,]", found -> {
            assertThat(asked).allMatch(beginner::answersRightly);
            assertThat(found.group(1)).isEqualTo("" + plan().size());
        });
        all.put(
                "(?:Given one day, y|Y)our program printed (.*) whatever the input; (\\d+) different inputs were tried\\.",
                found -> {
                    checkQuoted(found.group(1), run.output());
                    assertThat(FRESH_DAYS)
                            .allMatch(day -> beginner.run(List.of(day)).output().equals(run.output()));
                    assertThat(Integer.parseInt(found.group(2))).isBetween(5, Math.min(20, asked.size()));
                });
        all.put(
                "Your program's answer to each of these days is right when the day is alone, so something carries over .*",
                found -> {
                    assertThat(shown).allMatch(day -> beginner.answersRightly(List.of(day)));
                    assertThat(beginner.logic()).isEqualTo(Beginner.Logic.KEEPS_ITS_TOTAL);
                });
        output.addTo(all);
        addSentencesAboutTheExitCode(all);
        addSentencesAboutLogic(all);
        all.put("  \\.\\.\\.$", found -> assertThat(run.output().lines()).hasSizeGreaterThan(10));
        all.put("  (.*)", found -> assertThat(words(found.group(1))).allMatch(output::isPartOfTheOutput));
        all.put("Seed: 1", found -> {});
        return all;
    }

    private void addSentencesAboutTheExitCode(Map<String, Consumer<Matcher>> all) {
        all.put(
                "but the exit code is not 0( on some of them)?\\. A judge calls that a runtime error\\.",
                found -> assertThat(plan().trials()
                                .anyMatch(trial -> beginner.run(trial.days()).succeeded()))
                        .isEqualTo(found.group(1) != null));
        all.put(
                "End the program with exit code 0\\..*",
                found -> assertThat(run.exitCode()).isNotZero());
        all.put(
                "Its exit code is (\\d+), and must be 0\\.",
                found -> assertThat(found.group(1))
                        .isEqualTo("" + run.exitCode())
                        .isNotEqualTo("0"));
    }

    /** {@code MutantsTest} checks their details. Here they must only not be said of a habit of printing. */
    private void addSentencesAboutLogic(Map<String, Consumer<Matcher>> all) {
        all.put("Your program behaves as if it (.*): that predicts .*", found -> {
            assertThat(found.group(1)).contains("never charges");
            assertThat(beginner.logic()).isEqualTo(Beginner.Logic.WAITING_IS_FREE);
        });
        all.put("Car \\d+: by the rules .*|.*first car (?:that is not charged|with an extra fee).*", found -> {
            long charged = failure.charges().orElseThrow().total(shown.get(0));
            assertThat(new BigDecimal(beginner.answerSpelling()
                            .of(beginner.totals(shown).get(0))
                            .replace(",", "")))
                    .isEqualByComparingTo("" + charged);
        });
        all.put(
                "Its answers do not show what it charged.*|  car \\d+ in space .*|No known mistake fits.*|Too few further runs.*",
                found -> assertThat(beginner.answersRightly(shown)).isFalse());
        all.put(
                "Your program's answer was right on all \\d+ tests in which nobody waits .*",
                found -> assertThat(withoutQueue()).allMatch(beginner::answersRightly));
        all.put(
                "Your program also fails when nobody waits .*",
                found -> assertThat(withoutQueue())
                        .anyMatch(days -> !beginner.answersRightly(days)
                                && !beginner.run(days).output().contains("e+")));
    }

    private Stream<List<Day>> withoutQueue() {
        return asked.stream().filter(days -> days.stream().allMatch(day -> new Timeline(day).longestQueueStep() == 0));
    }

    private TrialPlan plan() {
        return new TrialPlan(RUNS, 1, beginner.numbered(), List.of());
    }

    private void checkHeadline(String verdict, int test) {
        assertThat(test).isBetween(1, plan().size());
        assertThat(passes(plan().trials().toList().get(test - 1).days())).isFalse();
        if (run.output().isBlank()
                || (beginner.text() == Beginner.Text.PLAIN && run.output().contains("NaN"))) {
            assertThat(verdict).isEqualTo("No answer");
        }
        switch (verdict) {
            case "Wrong answer" -> {
                assertThat(beginner.answersRightly(shown)).isFalse();
                // A lone number, as in "took 0 ms", cannot be told from "Total: 0".
                assertThat(beginner.answerSpelling().isANumber() || beginner.text() == Beginner.Text.DEBUG_LAST)
                        .isTrue();
            }
            case "Wrong output format" -> output.checkWrongFormat();
            case "Wrong exit code" -> assertThat(run.exitCode()).isNotZero();
            default -> {
                assertThat(verdict).isEqualTo("No answer");
                assertThat(beginner.spelling().isANumber()).isFalse();
            }
        }
    }

    private void checkComparison(Matcher found) {
        checkQuoted(found.group(1), expected(shown));
        checkQuoted(found.group(2).replaceFirst(" (as its last number|for that day)$", ""), run.output());
        if (found.group(2).endsWith("as its last number")) {
            assertThat(run.output())
                    .matches("(?s).*" + Pattern.quote(found.group(2).split(" ")[0]) + "\\D*");
        }
        if (found.group(3) != null) {
            assertThat(found.group(3)).isEqualTo("" + run.exitCode());
        }
    }

    /** "nothing", the first lines in quotation marks, or a number with or without its label. */
    private static void checkQuoted(String quoted, String output) {
        if (quoted.equals("nothing")) {
            assertThat(output).isBlank();
        } else if (quoted.startsWith("\"")) {
            assertThat(output.lines().map(String::strip).filter(line -> !line.isEmpty()))
                    .startsWith(quoted.replaceAll("^\"|\"( and more)?$", "").split("\" then \""));
        } else {
            assertThat(hasNumber(output, quoted)).as(quoted).isTrue();
        }
    }
}
