package garage.ui.view;

import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.animation.PauseTransition;
import javafx.beans.value.ObservableValue;
import javafx.util.Duration;

/** Follows a value without showing its brief, passing states, which would only make the window flicker. */
public final class FlickerFilter {
    private static final Duration PATIENCE = Duration.millis(120);

    private FlickerFilter() {}

    /** A passing value reaches {@code view} only if it lasts; any other reaches it at once. */
    public static <T> void follow(ObservableValue<T> source, Predicate<T> isPassing, Consumer<T> view) {
        PauseTransition patience = new PauseTransition(PATIENCE);
        patience.setOnFinished(event -> view.accept(source.getValue()));
        source.subscribe(value -> {
            if (isPassing.test(value)) {
                patience.play();
            } else {
                patience.stop();
                view.accept(value);
            }
        });
    }
}
