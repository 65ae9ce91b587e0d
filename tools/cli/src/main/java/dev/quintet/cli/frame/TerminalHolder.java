package dev.quintet.cli.frame;

/** The root command, through which all others find their streams. */
public interface TerminalHolder {
    Terminal terminal();
}
