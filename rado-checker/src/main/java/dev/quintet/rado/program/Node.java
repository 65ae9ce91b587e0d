package dev.quintet.rado.program;

/** A place where the player can be. The index is that in {@link Program#nodes()}. */
public record Node(int index, Area area) {
    public String path() {
        return area.path();
    }

    public String label() {
        return area.label();
    }
}
