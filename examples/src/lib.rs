//! Example apps for the Dotpanel UI toolkit.
