package dev.quintet.server;

import java.net.InetSocketAddress;
import java.net.SocketAddress;

/** Who may ask for {@code /reload}. Everyone else gets 403. */
public enum ReloadAccess {
    /** Callers on a loopback address. */
    LOCAL,
    /** Every caller. */
    ANY,
    /** No caller. */
    OFF;

    boolean allows(SocketAddress caller) {
        return switch (this) {
            case LOCAL ->
                caller instanceof InetSocketAddress inet && inet.getAddress().isLoopbackAddress();
            case ANY -> true;
            case OFF -> false;
        };
    }
}
