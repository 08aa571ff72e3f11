//! Compile-time helpers of the Dotpanel UI toolkit: child lists and pictures.
