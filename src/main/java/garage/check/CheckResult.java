package garage.check;

import java.util.List;

/** All that a finished check has to show, and what it takes to run it again. */
public record CheckResult(Solution solution, CheckOptions options, Report report, List<String> notes) {}
