package example;

import dev.quintet.sobject.SObjects;

final class Main {
    public static void main(String[] args) {
        long port = SObjects.parse("[server: [port: (8000 + 80)]]").get(".server.port").eval().asLong();
        if (port != 8080) {
            throw new AssertionError(port);
        }
    }
}
