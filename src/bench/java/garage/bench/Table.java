package garage.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;

/** Prints the results as a Markdown table, row by row. */
final class Table {
    Table() {
        System.out.println("| Work | Measured | Result | Target | Holds |\n|---|---|---|---|---|");
    }

    void ratio(String work, double value, double baseline, String unit, double most) {
        row(
                work,
                format("%.1f %s against %.1f %s", value, unit, baseline, unit),
                format("%.2f×", value / baseline),
                "≤ " + most + "×",
                value / baseline <= most);
    }

    /** For a figure that has no target. */
    void ratio(String work, double value, double baseline, String unit) {
        System.out.println(format(
                "| %s | %.1f %s against %.1f %s | %.2f× | none | |",
                work, value, unit, baseline, unit, value / baseline));
    }

    void amount(String work, double value, String unit, double most) {
        row(work, "", format("%.1f %s", value, unit), format("≤ %.1f %s", most, unit), value <= most);
    }

    void row(String work, String measured, String result, String target, boolean holds) {
        System.out.println("| " + String.join(" | ", work, measured, result, target, holds ? "yes" : "**no**") + " |");
    }

    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    /** Takes the measurements in turns, so that a change in the machine's load falls on all of them alike. */
    static double[] medians(int rounds, List<Callable<Double>> measurements) throws Exception {
        double[][] values = new double[measurements.size()][rounds];
        for (int round = -1; round < rounds; round++) {
            for (int i = 0; i < values.length; i++) {
                // Round -1 warms the file cache, and round 0 overwrites it.
                values[i][Math.max(0, round)] = measurements.get(i).call();
            }
        }
        return Arrays.stream(values)
                .mapToDouble(each -> Arrays.stream(each).sorted().toArray()[rounds / 2])
                .toArray();
    }
}
