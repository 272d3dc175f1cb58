package garage.input;

import garage.simulation.Revenues;
import java.util.List;

/** What reading an input gives besides its days. */
public record ReadResult(Revenues revenues, List<InputNotice> notices) {}
