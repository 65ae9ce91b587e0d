/**
 * Serves SiteRiter sites over HTTP. It extends a class that Jetty does not export, so on the module path Java needs
 * {@code --add-exports org.eclipse.jetty.server/org.eclipse.jetty.server.internal=dev.quintet.server}.
 */
@org.jspecify.annotations.NullMarked
module dev.quintet.server {
    requires static org.jspecify;
    requires transitive dev.quintet.diagnostics;
    requires dev.quintet.sdl;
    requires org.eclipse.jetty.server;

    exports dev.quintet.server;
}
