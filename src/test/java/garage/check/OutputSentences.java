package garage.check;

import static org.assertj.core.api.Assertions.assertThat;

import garage.check.trial.Run;
import garage.simulation.Day;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The rules for what a report says about a program's output. Its advice must help the program that gets it. */
record OutputSentences(Beginner beginner, List<Day> shown, Run run) {
    void addTo(Map<String, Consumer<Matcher>> all) {
        Predicate<Day> isShown =
                day -> hasNumber(run.output().replace(",", "").replace(".0", ""), "" + Programs.revenue(day));
        all.put(
                "The right revenue is in its output, but it is not the last number( of each day)?\\.",
                found -> assertThat(shown).allMatch(isShown));
        all.put(
                "The right revenue is not in its output( for every day)?(, and it is not clear which number is its answer)?\\.",
                found -> assertThat(
                                found.group(1) == null ? isShown.test(shown.get(0)) : beginner.answersRightly(shown))
                        .isFalse());
        all.put("The output format is wrong too\\.", found -> checkWrongFormat());
        all.put(
                "Print the revenue in plain digits, and nothing else\\.|Print one line per day: .*? revenue\\.",
                found -> {
                    checkWrongFormat();
                    if (run.output().contains("NaN") && beginner.text() != Beginner.Text.DEBUG_LAST) {
                        assertThat(beginner.answerSpelling().isANumber())
                                .as("it has a number to print")
                                .isTrue();
                    }
                });
        all.put(
                "(Remove|Once the number is right, remove) this extra output, or print it to standard error:",
                found -> {
                    checkWrongFormat();
                    boolean helps = beginner.answersRightly(shown)
                            || (beginner.text() == Beginner.Text.RUNNING_TOTAL
                                    && shown.stream().allMatch(isShown));
                    assertThat(helps)
                            .as("removing it helps")
                            .isEqualTo(found.group(1).equals("Remove"));
                });
        all.put("Its output ends with:", found -> assertThat(run.output()).isNotBlank());
    }

    /** The ending is whole lines of the output. Where removal is the only advice, it leaves exactly the answer. */
    void checkExcerpts(String report, String expected) {
        assertThat(linesAfter("Its output ends with:", report))
                .isSubsetOf(run.output().lines().map(String::stripTrailing).toList());
        List<String> extra = linesAfter("Remove this extra output, or print it to standard error:", report);
        if (!extra.isEmpty() && !extra.contains("...") && !report.contains("Print ")) {
            assertThat(characters(String.join("", extra) + expected)).isEqualTo(characters(run.output()));
        }
    }

    private static List<String> linesAfter(String sentence, String report) {
        return report.lines()
                .dropWhile(line -> !line.endsWith(sentence))
                .skip(1)
                .takeWhile(line -> line.startsWith("  "))
                .map(line -> line.substring(2).stripTrailing())
                .toList();
    }

    private static int[] characters(String text) {
        return text.replaceAll("\\s", "").chars().sorted().toArray();
    }

    /** Taking a number out may join what stood on both sides of it. */
    boolean isPartOfTheOutput(String word) {
        return run.output().contains(word)
                || run.output().replaceAll("[#\\d]", "").contains(word);
    }

    void checkWrongFormat() {
        assertThat(String.join(" ", words(run.output())))
                .isNotBlank()
                .doesNotMatch(Programs.lines(beginner.numbered() ? "#K -?\\d+ " : "-?\\d+", shown, day -> 0)
                        .strip());
    }

    static boolean hasNumber(String output, String number) {
        return Pattern.compile("(?<![-\\d.,])" + Pattern.quote(number) + "(?![\\d.,e])")
                .matcher(output)
                .find();
    }

    static List<String> words(String text) {
        return List.of(text.strip().split("\\s+"));
    }
}
