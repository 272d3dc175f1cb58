package garage.ui.lot;

import static garage.ui.text.Messages.text;

import garage.ui.view.Fonts;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/** The words in a free space, each in the fullest form that the spaces of one plan have room for. */
record Hints(Lettering left, Lettering firstFree, Lettering both) {
    private static final double LINE_EMS = 1.21;

    private static final List<IntFunction<String>> LEFT =
            List.of(car -> text("lot.left", car), car -> text("lot.left.stacked", car), car -> text("lot.left.brief"));
    private static final List<IntFunction<String>> FIRST_FREE =
            List.of(car -> text("lot.firstFree"), car -> text("lot.firstFree").replace(' ', '\n'));

    static Hints fit(int cars, double size, double width, double depth) {
        Predicate<IntFunction<String>> fits =
                spelling -> spelling.apply(cars).lines().count() * LINE_EMS * size <= depth
                        && Fonts.ems(spelling.apply(cars), false) * size <= width;
        Function<IntFunction<String>, Lettering> lettered = spelling -> new Lettering(Fonts.regular(size), spelling);
        Function<IntFunction<String>, Lettering> shrunk =
                spelling -> Lettering.fit(List.of(spelling), cars, false, size, width);
        Lettering left =
                LEFT.stream().filter(fits).findFirst().map(lettered).orElseGet(() -> shrunk.apply(LEFT.get(2)));
        Lettering firstFree = FIRST_FREE.stream()
                .filter(fits)
                .findFirst()
                .map(lettered)
                .orElseGet(() -> shrunk.apply(FIRST_FREE.get(0)));
        // The empty line keeps the two from being read as one sentence.
        IntFunction<String> both = car ->
                left.spelling().apply(car) + "\n\n" + firstFree.spelling().apply(car);
        return new Hints(left, firstFree, fits.test(both) ? lettered.apply(both) : left);
    }

    Lettering of(boolean wasLeft, boolean isFirstFree) {
        if (wasLeft) {
            return isFirstFree ? both : left;
        }
        return isFirstFree ? firstFree : Lettering.NONE;
    }
}
