//! Desktop simulator and test harness for Dotpanel apps.
