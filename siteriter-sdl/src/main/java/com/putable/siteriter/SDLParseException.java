package com.putable.siteriter;

import java.io.IOException;

/** Says that a rules file is not valid SDL. */
public class SDLParseException extends IOException {
    private static final long serialVersionUID = 1L;

    /** Makes one with a message that names the place and the cause. */
    public SDLParseException(String message) {
        super(message);
    }
}
