//! Strict pin-level models of the T6963C and HD44780 LCD controllers.
