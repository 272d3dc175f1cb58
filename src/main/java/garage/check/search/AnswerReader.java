package garage.check.search;

import garage.check.trial.Trial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads one program's answers, run after run. Among prompts and debug prints, the answer is the last number. The answers of
 * earlier days are numbers with the same lead.
 */
final class AnswerReader {
    /**
     * What an output says.
     *
     * @param answers one a day, or none if they are not certain
     * @param revenues the numbers that are the right answers, wherever they stand, or none if one is missing
     */
    record Reading(List<PrintedNumber> answers, boolean isPlain, List<PrintedNumber> revenues) {
        boolean showsRevenue() {
            return !revenues.isEmpty();
        }

        /** The numbers that belong in the output. */
        List<PrintedNumber> marked() {
            return answers.isEmpty() ? revenues : answers;
        }

        List<BigInteger> values() {
            return answers.stream().flatMap(answer -> answer.value().stream()).toList();
        }
    }

    private final Set<String> leadsOfRightAnswers = new HashSet<>();

    Reading read(Trial trial, String output) {
        List<BigInteger> right = trial.rightAnswers();
        Optional<PrintedNumber> last = PrintedNumber.lastIn(output).filter(number -> !number.isLabel());
        List<PrintedNumber> found =
                last.map(number -> rightAnswers(output, number, right)).orElse(List.of());
        // With one car, a fee or a running total looks like the answer.
        if (!found.isEmpty() && trial.cars() > right.size()) {
            leadsOfRightAnswers.add(found.get(0).lead());
        }
        if (isPlain(trial, output)) {
            return new Reading(unlabelled(output).toList(), true, found);
        }
        List<PrintedNumber> revenues = found.isEmpty() ? inOrder(unlabelled(output), right) : found;
        if (!revenues.isEmpty()) {
            return new Reading(found, false, revenues);
        }
        return new Reading(
                last.map(number -> wrongAnswers(output, number, right.size())).orElse(List.of()), false, List.of());
    }

    /** Whether the output has the form that a judge wants, apart from white space. */
    private static boolean isPlain(Trial trial, String output) {
        int wordsADay = trial.numbered() ? 2 : 1;
        String[] words = output.strip().split("\\s+", trial.wordsExpected() + 1);
        return words.length == trial.wordsExpected()
                && IntStream.range(0, words.length)
                        .allMatch(i -> i % wordsADay == wordsADay - 1
                                ? PrintedNumber.PLAIN.matcher(words[i]).matches()
                                : words[i].equals("#" + (i / 2 + 1)));
    }

    private static List<PrintedNumber> rightAnswers(String output, PrintedNumber last, List<BigInteger> right) {
        if (!last.is(right.get(right.size() - 1))) {
            return List.of();
        }
        return right.size() == 1 ? List.of(last) : inOrder(alike(output, last), right);
    }

    /** A number is called wrong only if it is exact, and is the only choice or stands where right answers have stood. */
    private List<PrintedNumber> wrongAnswers(String output, PrintedNumber last, int days) {
        List<PrintedNumber> answers =
                days == 1 ? List.of(last) : alike(output, last).limit(days + 1L).toList();
        boolean isCertain = answers.size() == days
                && answers.stream().allMatch(answer -> answer.value().isPresent() && !answer.mayBeRounded())
                && (leadsOfRightAnswers.contains(last.lead())
                        || unlabelled(output).limit(days + 1L).count() == days);
        return isCertain ? answers : List.of();
    }

    static Stream<PrintedNumber> unlabelled(String output) {
        return PrintedNumber.allIn(output).filter(number -> !number.isLabel());
    }

    private static Stream<PrintedNumber> alike(String output, PrintedNumber last) {
        return PrintedNumber.allIn(output).filter(number -> number.lead().equals(last.lead()));
    }

    /** The numbers that are the revenues, day after day, or none if one is missing. */
    private static List<PrintedNumber> inOrder(Stream<PrintedNumber> numbers, List<BigInteger> revenues) {
        List<PrintedNumber> found = new ArrayList<>();
        Iterator<PrintedNumber> rest = numbers.iterator();
        while (rest.hasNext() && found.size() < revenues.size()) {
            PrintedNumber next = rest.next();
            if (next.is(revenues.get(found.size()))) {
                found.add(next);
            }
        }
        return found.size() == revenues.size() ? found : List.of();
    }
}
