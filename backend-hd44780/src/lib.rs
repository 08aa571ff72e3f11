//! Driver and Dotpanel backend for HD44780 character LCD modules.
