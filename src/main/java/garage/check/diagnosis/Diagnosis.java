package garage.check.diagnosis;

import garage.check.CheckListener;
import garage.check.Finding;
import garage.check.Trial;
import garage.check.Verdict;
import garage.check.search.Judge;
import garage.generate.DayGenerator;
import java.io.IOException;
import java.util.List;

/** Says what the answers show about a failure. */
public final class Diagnosis {
    /** {@code step} is the step of the failing day at which to look, or 0. */
    public record Result(List<Finding> findings, int step) {}

    private final Judge judge;
    private final CheckListener listener;
    private final DayGenerator generator;

    public Diagnosis(Judge judge, CheckListener listener, DayGenerator generator) {
        this.judge = judge;
        this.listener = listener;
        this.generator = generator;
    }

    public Result explain(Verdict failure) throws IOException, InterruptedException {
        boolean isWrongAnswer = failure.kind() == Verdict.Kind.WRONG_ANSWER;
        if ((isWrongAnswer || failure.kind() == Verdict.Kind.CRASH) && failsOnlyTogether(failure.trial())) {
            String cause =
                    isWrongAnswer && failure.day() > 1 ? ", so it keeps something from one day to the next." : ".";
            return new Result(List.of(new Finding("Your program gets each of these days right on its own" + cause)), 0);
        }
        return isWrongAnswer
                ? new KnownMistakes(judge, listener, generator).explain(failure)
                : new Result(List.of(), 0);
    }

    private boolean failsOnlyTogether(Trial trial) throws IOException, InterruptedException {
        return trial.days().size() > 1
                && judge.first(
                                trial.days().stream().map(day -> trial.with(List.of(day))),
                                verdict -> !verdict.isCorrect())
                        .isEmpty();
    }
}
