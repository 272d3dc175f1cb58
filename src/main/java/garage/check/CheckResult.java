package garage.check;

import java.util.List;

/** All that a finished check has to show, and what it takes to run it again. The sources are as they were at its start. */
public record CheckResult(Solution solution, CheckOptions options, Report report, List<String> notes, Sources sources) {
    public CheckResult(Solution solution, CheckOptions options, Report report, List<String> notes) {
        this(solution, options, report, notes, Sources.NONE);
    }
}
