package garage.check;

import garage.check.trial.Charges;
import garage.check.trial.Finding;
import garage.check.trial.Trial;
import garage.check.trial.Verdict;
import garage.input.Wording;
import garage.simulation.Day;
import garage.simulation.Timeline;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A check's report as the terminal shows it. */
public final class ReportText {
    private static final int MOST_CARS_SHOWN = 12;
    private static final int MOST_LINES_SHOWN = 60;

    private ReportText() {}

    public static String of(Report report, long seed) {
        if (report instanceof Report.NotCompiled failed) {
            return "Compile error in " + failed.file() + ".\n\n" + failed.error() + "\n\nCompiler: " + failed.tool()
                    + "\n";
        }
        if (report.ownInput().isPresent()) {
            return of(report, report.ownInput().get(), report.verdict().orElseThrow());
        }
        String verdict = report instanceof Report.Passed passed
                ? "Passed all " + Wording.count(passed.tests(), "test") + ".\n" + slowestRun(passed)
                : of((Report.Failure) report);
        return verdict + "\nSeed: " + seed + "\n";
    }

    public static String slowestRun(Report.Passed passed) {
        return "The slowest run took " + Wording.seconds(passed.slowest()) + " on this computer; the task's limit is "
                + Wording.seconds(SlowRun.TASKS_LIMIT) + ".";
    }

    private static String of(Report.Failure failure) {
        Verdict verdict = failure.smallest();

        String test = failure.test().isPresent()
                ? "test " + failure.test().getAsInt() + ": " + failure.first().origin()
                : "an extra test";
        return verdict.kind().title() + " on " + test + " (" + failure.first().size() + ").\n"
                + lines(failure.summary().stream()) + "The smallest failing input found has "
                + input(verdict.trial(), "; --save FILE keeps it.") + outcome(failure, verdict);
    }

    private static String of(Report report, OwnInput own, Verdict verdict) {
        return (report.failure().isPresent()
                        ? verdict.kind().title() + " on " + own.place(verdict) + "."
                        : "Right on " + own.place(verdict) + ". No test was run.")
                + "\n" + lines(report.summary().stream()) + "The input has " + input(verdict.trial(), ".")
                + outcome(report, verdict);
    }

    private static String input(Trial trial, String ifLong) {
        boolean isShort =
                trial.cars() <= MOST_CARS_SHOWN && trial.input().lines().count() <= MOST_LINES_SHOWN;
        return trial.size() + (isShort ? ":\n\n" + trial.input() : ifLong + "\n");
    }

    private static String outcome(Report report, Verdict verdict) {
        return "\nOn it, " + verdict.comparison() + ".\n"
                + report.failure()
                        .map(failure -> cars(failure)
                                + lines(failure.findings().stream().map(Finding::inFull)))
                        .orElse("");
    }

    private static String lines(Stream<String> lines) {
        return lines.map(line -> line + "\n").collect(Collectors.joining());
    }

    private static String cars(Report.Failure failure) {
        Day day = failure.smallest().failingDay();
        if (failure.charges().isPresent()) {
            Charges charges = failure.charges().get();
            return charges.differingCars().stream()
                    .sorted()
                    .map(charges::line)
                    .collect(Collectors.joining("\n", "\n", "\n\n"));
        }
        if (failure.smallest().kind() != Verdict.Kind.WRONG_ANSWER || day.cars() > MOST_CARS_SHOWN) {
            return "";
        }
        Timeline rules = new Timeline(day);
        return IntStream.rangeClosed(1, day.cars())
                .mapToObj(car -> "  car " + car + " in "
                        + Charges.fee(day, car, rules.visit(car).space()))
                .collect(Collectors.joining(
                        "\n", "\nIts answers do not show what it charged each car. The right fees are:\n", "\n\n"));
    }
}
