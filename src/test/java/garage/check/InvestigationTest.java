package garage.check;

import static garage.check.Programs.crashed;
import static garage.check.Programs.lines;
import static garage.check.Programs.oneDay;
import static garage.check.Programs.printed;
import static garage.check.Programs.report;
import static garage.check.Programs.revenue;
import static garage.check.Programs.severalDays;
import static garage.check.Programs.timedOut;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import garage.check.trial.Computer;
import garage.check.trial.Program;
import garage.check.trial.Run;
import garage.input.Sample;
import garage.simulation.Day;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InvestigationTest {
    @Test
    void aCorrectProgramPassesInEitherLayoutAndOnlySeveralDaysGetANotice() {
        Notes notes = new Notes();
        assertThat(Programs.check(oneDay(day -> printed("  " + revenue(day) + "\r\n\n")), notes, 200))
                .isEqualTo(new Report.Passed(219, Duration.ofMillis(30), List.of()));
        assertThat(notes.told).isEmpty();
        assertThat(ReportText.of(
                        Programs.check(
                                severalDays(days -> printed(lines("#K R/", days, Programs::revenue))),
                                notes,
                                CheckOptions.USUAL_RUNS),
                        1))
                .isEqualTo(
                        "Passed all 119 tests.\nThe slowest run took 0.03 s on this computer; the task's limit is 1 s.\nSeed: 1\n");
        assertThat(notes.told).singleElement().asString().contains("several days", "#1 5300");
    }

    @Test
    void theLayoutIsFoundForAProgramThatGetsNoDayRight() {
        assertThat(report(severalDays(days -> printed(lines("#K R/", days, day -> 0)))))
                .contains("printed #1 0");
        assertThat(report(severalDays(days -> crashed()))).contains("expected #1 ");
        assertThat(report(oneDay(day -> crashed()))).doesNotContain("#1");
    }

    @Test
    void debugOutputThatDrownsALargeDayDoesNotHideTheLogic() {
        Run flood = new Run(Run.Ending.FLOODED, 137, "lot", "", Duration.ZERO);
        assertThat(report(oneDay(day -> day.cars() > 1000 ? flood : printed("lot\n" + revenue(day)))))
                .contains("The logic is right", "too much to read");
        assertThat(report(oneDay(day -> flood))).startsWith("Too much output").contains("more than 16 MiB");
    }

    @Test
    void aCrashGivesItsSignalInWords() {
        assertThat(report(oneDay(day -> day.cars() > 3 ? crashed() : printed("" + revenue(day)))))
                .startsWith("Crash")
                .contains("segmentation fault", "and 4 cars")
                .doesNotContain("mistake");
    }

    @Test
    void stateLeftOverBetweenDaysIsNamed() {
        Program keepsItsTotal = severalDays(days -> {
            AtomicLong total = new AtomicLong();
            return printed(lines("#K R/", days, day -> total.addAndGet(revenue(day))));
        });
        assertThat(report(keepsItsTotal))
                .contains("2 days: 1 space and 1 car; 1 space and 1 car", "from one day to the next");
    }

    @Test
    void aTimeOutOnSeveralDaysIsNotBlamedOnLeftOverState() {
        assertThat(report(severalDays(
                        days -> days.size() > 2 ? timedOut() : printed(lines("#K R/", days, Programs::revenue)))))
                .startsWith("Time-out")
                .contains("still running after 2 s")
                .doesNotContain("from one day to the next");
    }

    @Test
    void aTimeOutQuotesWhatWasPrintedByThen() {
        assertThat(report(oneDay(day -> timedOut().withOutput("so far\n"))))
                .contains("still running after 2 s, and had printed \"so far\"");
    }

    @Test
    void aSlowMachineChangesNoVerdict() {
        Set<String> seen = ConcurrentHashMap.newKeySet();
        Program correct = severalDays(days -> printed(lines("#K R/", days, Programs::revenue)));
        assertThat(report((input, limit) -> seen.add(input) ? timedOut() : correct.run(input, limit)))
                .startsWith("Passed all");
    }

    /** Runs from the one numbered {@code from} on are slow, for {@code length} runs. */
    private static Program slowedDown(int from, int length) {
        AtomicLong runs = new AtomicLong();
        Program correct = Programs.answering(Programs::revenue);
        return (input, limit) -> {
            long run = runs.incrementAndGet();
            return run >= from && run < from + length ? timedOut() : correct.run(input, limit);
        };
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 15})
    void aBusySpellOfAnyLengthIsWaitedOut(int runs) {
        assertThat(report(slowedDown(7, runs))).startsWith("Passed all 119");
    }

    @Test
    void aComputerThatStaysBusyStopsTheCheck() {
        assertThatThrownBy(() -> report(slowedDown(7, 100_000)))
                .cause()
                .hasMessageContainingAll("the computer is busy", "already answered");
    }

    @Test
    void aComputerThatIsBusyFromTheStartChangesNeitherTheLayoutNorTheVerdict() {
        AtomicBoolean busy = new AtomicBoolean(true);
        Computer computer = new Computer() {
            @Override
            public int cores() {
                return 1;
            }

            @Override
            public Instant instant() {
                return Instant.EPOCH;
            }

            @Override
            public boolean waitWhileBusy() {
                return busy.getAndSet(false);
            }
        };
        Program correct = severalDays(days -> printed(lines("#K R/", days, Programs::revenue)));
        assertThat(Programs.check(
                        (input, limit) -> busy.get() ? timedOut() : correct.run(input, limit),
                        new Notes(),
                        1,
                        computer))
                .isInstanceOf(Report.Passed.class);
    }

    @Test
    void aTimeOutIsRunAgainWithNoOtherRunBesideIt() {
        AtomicLong running = new AtomicLong();
        CountDownLatch secondRun = new CountDownLatch(1);
        Set<Day> seen = ConcurrentHashMap.newKeySet();
        Program program = oneDay(day -> {
            boolean isAlone = running.incrementAndGet() == 1;
            try {
                if (day.equals(Sample.STATEMENT_2.day())) {
                    secondRun.countDown();
                    // It stays for a while, so that a rerun which does not wait for it meets it.
                    Thread.sleep(300);
                } else if (day.equals(Sample.STATEMENT_1.day()) && (seen.add(day) || !isAlone)) {
                    secondRun.await();
                    return timedOut();
                }
                return printed("" + revenue(day));
            } catch (InterruptedException e) {
                throw new AssertionError(e);
            } finally {
                running.decrementAndGet();
            }
        });
        assertThat(Programs.check(program, new Notes(), 1, new TestComputer(2, TestComputer.STILL)))
                .isInstanceOf(Report.Passed.class);
    }

    @Test
    void aWrongDayThatOnlyShrinkingMeetsHasNoTestNumber() {
        Program program =
                oneDay(day -> printed("Total: " + (revenue(day) + (day.cars() == 1 && day.weight(1) == 1000 ? 1 : 0))));
        assertThat(ReportText.of(Programs.check(program, new Notes(), 0), 1))
                .startsWith("Wrong answer on an extra test (1 space and 1 car).");
    }

    @Test
    void aProgramThatChoosesItsExitCodeCanStillCrash() {
        assertThat(report(oneDay(day -> day.cars() > 3
                        ? crashed()
                        : new Run(Run.Ending.EXITED, 5, revenue(day) + "", "", Duration.ZERO))))
                .startsWith("Crash")
                .contains("SIGSEGV");
    }

    @Test
    void aSilentProgramIsToldSoAfterAFewRuns() {
        AtomicLong runs = new AtomicLong();
        assertThat(report((input, limit) -> printed(" ".repeat((int) Math.min(1, runs.incrementAndGet())))))
                .startsWith("No answer")
                .doesNotContain("format", "Print");
        assertThat(runs).hasValueLessThan(20);
    }

    @Test
    void shrinkingBelievesATimeOutOnlyWhenItHappensAgain() {
        Set<Day> seen = ConcurrentHashMap.newKeySet();
        assertThat(report(oneDay(day -> seen.add(day) || day.cars() >= 3 ? timedOut() : printed("" + revenue(day)))))
                .startsWith("Time-out")
                .contains("found has 1 space and 3 cars");
    }

    @ParameterizedTest
    @CsvSource({"5300,'\"5300\"'", "0,'\"0\"'", "'',nothing", "hello,'\"hello\"'"})
    void aProgramThatIgnoresItsInputIsToldSoFirst(String output, String shown) {
        assertThat(report((input, limit) -> printed(output)).lines().toList().get(1))
                .startsWith("Your program printed " + shown + " whatever the input");
    }

    @Test
    void aProgramThatPrintsTheSameOnlyOnSmallDaysIsNotToldSo() {
        assertThat(report(Programs.answering(day -> day.cars() > 1000 ? revenue(day) : 0)))
                .doesNotContain("whatever");
    }

    @Test
    void aDayThatFailsAloneIsShownInPlaceOfWhatItDoesToTheNext() {
        Program program = severalDays(days -> days.stream().allMatch(day -> day.spaces() < 16)
                ? printed(lines("#K R/", days, Programs::revenue))
                : days.size() == 1 ? printed("#1 7") : crashed());
        assertThat(report(program))
                .startsWith("Wrong answer")
                .contains("day 2 alone", "has 16 spaces and 1 car")
                .doesNotContain("\\n");
    }

    @Test
    void anExitCodeAloneIsNotACrashAndHidesNoWrongAnswer() {
        Function<Long, Run> voidMain = answer -> new Run(Run.Ending.EXITED, 5, answer + "\n", "", Duration.ZERO);
        assertThat(report(oneDay(day -> voidMain.apply(revenue(day)))))
                .startsWith("Wrong exit code")
                .contains("The answer is right on all 119 tests, but the exit code is not 0");
        assertThat(report(oneDay(day -> voidMain.apply(revenue(day) + day.cars() / 30))))
                .startsWith("Wrong answer")
                .contains("Its exit code is 5")
                .doesNotContain("answer is right on");
    }

    @Test
    void equalValuesAreNamedOnlyWhenTheFailureNeedsThem() {
        assertThat(report(Programs.answering(day -> revenue(day)
                        + day.spaces()
                        - Arrays.stream(day.rates()).distinct().count())))
                .contains("Spaces 1 and 2 have the same rate. The answer to this day is right when they differ.")
                .doesNotContain("weigh the same");
        assertThat(report(Programs.answering(day -> Math.min(revenue(day), 1_500_000_000))))
                .startsWith("Wrong answer")
                .doesNotContain("the same");
    }

    /** Each of these totals is right by luck for about half of all values. */
    @ParameterizedTest
    @ValueSource(strings = {"float", "even", "short"})
    void equalValuesAreNotBlamedForATotalThatLosesDigits(String kind) throws Exception {
        Program program = Programs.answering(day -> switch (kind) {
            case "float" -> (long) (float) revenue(day);
            case "even" -> revenue(day) / 2 * 2;
            default -> (short) revenue(day);
        });
        for (int seed = 1; seed <= 8; seed++) {
            CheckOptions options = new CheckOptions(20, seed, Duration.ofSeconds(2), Optional.empty(), false);
            Report report = new Investigation(program, options, List.of(), new Notes(), TestComputer.STILL).run();

            assertThat(ReportText.of(report, seed)).startsWith("Wrong answer").doesNotContain("the same");
        }
    }

    @Test
    void theNumberOfWorkersChangesNoReport() {
        Program program = Programs.answering(day -> revenue(day) - (day.cars() > 20 ? day.fee(1, 1) : 0));
        assertThat(ReportText.of(
                        Programs.check(
                                program,
                                new Notes(),
                                CheckOptions.USUAL_RUNS,
                                new TestComputer(16, TestComputer.STILL)),
                        1))
                .isEqualTo(report(program));
    }

    @ParameterizedTest
    @CsvSource({"12,true", "13,false"})
    void aDayAndItsRightFeesAreListedUpToTwelveCars(int cars, boolean isListed) {
        String report = report(Programs.answering(day -> revenue(day) + (day.cars() >= cars ? 1 : 0)));
        assertThat(report).contains("1 space and " + cars + " cars" + (isListed ? ":" : "; --save"));
        assertThat(report.contains("The right fees")).isEqualTo(isListed);
    }

    @Test
    void aRunningTotalBeforeACrashIsNoAnswer() {
        assertThat(report(oneDay(day -> new Run(Run.Ending.EXITED, 139, "so far " + revenue(day), "", Duration.ZERO))))
                .startsWith("Crash")
                .doesNotContain("answer is right");
    }
}
