package garage.check;

import garage.check.trial.CheckListener;
import java.util.ArrayList;
import java.util.List;

/** Keeps what a check has to tell. */
public final class Notes implements CheckListener {
    public final List<String> told = new ArrayList<>();

    @Override
    public void progress(String activity, int done, int total) {}

    @Override
    public void note(String text) {
        told.add(text);
    }
}
