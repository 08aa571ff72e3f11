//! Driver and Dotpanel backend for T6963C graphic LCD panels.
