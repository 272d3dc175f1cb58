package garage.check;

import garage.check.trial.Run;
import garage.input.Wording;
import garage.simulation.Day;
import garage.simulation.Timeline;
import garage.simulation.Visit;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A solution with one way to work out the revenue, one to spell it, one to lay it out and one to end. */
record Beginner(boolean numbered, Logic logic, Spelling spelling, Text text, boolean returnsTheTotal) {
    enum Logic {
        RIGHT,
        WAITING_IS_FREE,
        ONE_TOO_MANY,
        KEEPS_ITS_TOTAL
    }

    enum Spelling {
        DIGITS,
        MINUS,
        PLUS,
        TEN_TIMES,
        POINT_ZERO,
        GROUPED,
        PERCENT_G,
        NOT_A_NUMBER,
        NONE;

        String of(long total) {
            return switch (this) {
                case DIGITS -> "" + total;
                case MINUS -> "-" + total;
                case PLUS -> "+" + total;
                case TEN_TIMES -> total + "0";
                case POINT_ZERO -> total + ".0";
                case GROUPED -> Wording.grouped(total);
                case PERCENT_G ->
                    String.format(Locale.ROOT, "%g", (double) total)
                            .replaceFirst("\\.?0*e", "e")
                            .replaceFirst("\\.0+$", "");
                case NOT_A_NUMBER -> "NaN";
                case NONE -> "";
            };
        }

        boolean isANumber() {
            return this != NOT_A_NUMBER && this != NONE;
        }
    }

    /** L is the day's label, if days are numbered; K is its number, R the answer, T the total, F each fee and / a line break. */
    enum Text {
        PLAIN("LR/"),
        NO_LABEL("R/"),
        NO_LINE_BREAK("LR"),
        WORDS_AROUND("LTotal: R dollars/"),
        DEBUG_BEFORE("day K starts/car 1 pays 7/LR/"),
        DEBUG_AFTER_THE_LABEL("Levent 1/event -1/R/"),
        DEBUG_AROUND_THE_LABEL("day K starts/Levent 1/-1/R/"),
        DEBUG_ON_MANY_LINES("a car moves/".repeat(11) + "LR/"),
        RUNNING_TOTAL("so far: T/LR/"),
        EACH_FEE("Lpaid F/"),
        DEBUG_LAST("LR/took 0 ms/");

        private final String pattern;

        Text(String pattern) {
            this.pattern = pattern;
        }
    }

    static List<Beginner> all() {
        List<Beginner> all = new ArrayList<>();
        for (Logic logic : Logic.values()) {
            for (Spelling spelling : Spelling.values()) {
                for (Text text : Text.values()) {
                    for (boolean returnsTheTotal : List.of(false, true)) {
                        all.add(new Beginner(true, logic, spelling, text, returnsTheTotal));
                        if (logic != Logic.KEEPS_ITS_TOTAL && text != Text.NO_LABEL) {
                            all.add(new Beginner(false, logic, spelling, text, returnsTheTotal));
                        }
                    }
                }
            }
        }
        return all;
    }

    List<Long> totals(List<Day> days) {
        List<Long> totals = new ArrayList<>();
        for (Day day : days) {
            long before = totals.isEmpty() ? 0 : totals.get(totals.size() - 1);
            totals.add(
                    switch (logic) {
                        case RIGHT -> Programs.revenue(day);
                        case WAITING_IS_FREE -> withoutTheQueue(new Timeline(day));
                        case ONE_TOO_MANY -> Programs.revenue(day) + 1;
                        case KEEPS_ITS_TOTAL -> before + Programs.revenue(day);
                    });
        }
        return totals;
    }

    private static long withoutTheQueue(Timeline rules) {
        return IntStream.rangeClosed(1, rules.day().cars())
                .mapToObj(rules::visit)
                .filter(visit -> visit.eventsWaited() == 0)
                .mapToLong(Visit::fee)
                .sum();
    }

    /** With one car, the fee is the revenue. */
    private static String fees(Day day) {
        Timeline rules = new Timeline(day);
        return IntStream.rangeClosed(1, day.cars())
                .mapToObj(car -> rules.visit(car).fee() + " for car " + car + ", ")
                .collect(Collectors.joining());
    }

    /** With no other answer, a running total is the last number that it prints. */
    Spelling answerSpelling() {
        if (text == Text.EACH_FEE) {
            return Spelling.NONE;
        }
        return !spelling.isANumber() && text == Text.RUNNING_TOTAL ? Spelling.DIGITS : spelling;
    }

    /** Whether what it prints as each day's answer has the value of the revenue. */
    boolean answersRightly(List<Day> days) {
        List<Long> totals = totals(days);
        return answerSpelling().isANumber()
                && IntStream.range(0, days.size())
                        .allMatch(i -> new BigDecimal(answerSpelling()
                                                .of(totals.get(i))
                                                .replace(",", ""))
                                        .compareTo(BigDecimal.valueOf(Programs.revenue(days.get(i))))
                                == 0);
    }

    Run run(List<Day> days) {
        List<Long> totals = totals(days);
        String output = IntStream.range(0, days.size())
                .mapToObj(i -> text.pattern
                        .replace("L", numbered ? "#K " : "")
                        .replace("K", "" + (i + 1))
                        .replace("R", spelling.of(totals.get(i)))
                        .replace("F", fees(days.get(i)))
                        .replace(": T", ": " + totals.get(i))
                        .replace('/', '\n'))
                .collect(Collectors.joining());
        int exitCode = returnsTheTotal ? (int) (totals.get(days.size() - 1) % 256) : 0;
        return new Run(Run.Ending.EXITED, exitCode, output, "", Duration.ofMillis(30));
    }
}
