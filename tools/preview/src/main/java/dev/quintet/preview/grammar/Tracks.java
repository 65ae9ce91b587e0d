package dev.quintet.preview.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Builds tracks in the form that reads best. */
final class Tracks {
    private Tracks() {}

    static Track optional(Track track) {
        return choice(List.of(Track.EMPTY, track));
    }

    /** Flattens choices within choices, and puts a way round them all first. */
    static Track choice(List<Track> options) {
        List<Track> flat = new ArrayList<>();
        options.forEach(it -> flat.addAll(it instanceof Track.Choice inner ? inner.items() : List.of(it)));
        if (flat.removeIf(Track.EMPTY::equals)) {
            flat.add(0, Track.EMPTY);
        }
        return flat.size() == 1 ? flat.get(0) : new Track.Choice(List.copyOf(flat));
    }

    /** Flattens sequences within sequences, and turns {@code a (',' a)*} into one loop. */
    static Track sequence(List<Track> parts) {
        List<Track> flat = new ArrayList<>();
        for (Track part : parts) {
            Optional<Track> list = flat.isEmpty() ? Optional.empty() : asList(flat.get(flat.size() - 1), part);
            list.ifPresentOrElse(
                    loop -> flat.set(flat.size() - 1, loop),
                    () -> flat.addAll(part instanceof Track.Sequence inner ? inner.items() : List.of(part)));
        }
        return flat.size() == 1 ? flat.get(0) : new Track.Sequence(List.copyOf(flat));
    }

    /** The way back is read from right to left, so only a separator of one step may go there. */
    private static Optional<Track> asList(Track first, Track rest) {
        if (rest instanceof Track.Choice choice
                && choice.items().size() == 2
                && choice.items().get(0).equals(Track.EMPTY)
                && choice.items().get(1) instanceof Track.Loop loop
                && loop.separator().equals(Track.EMPTY)
                && loop.body() instanceof Track.Sequence step
                && step.items().size() == 2
                && step.items().get(1).equals(first)
                && isOneStep(step.items().get(0))) {
            return Optional.of(new Track.Loop(first, step.items().get(0)));
        }
        return Optional.empty();
    }

    private static boolean isOneStep(Track track) {
        if (track instanceof Track.Choice choice) {
            return choice.items().stream().allMatch(Tracks::isOneStep);
        }
        return track.equals(Track.EMPTY) || !(track instanceof Track.Sequence || track instanceof Track.Loop);
    }
}
