//! Widget tree, layout, input, canvas and backend traits of the Dotpanel UI toolkit.
