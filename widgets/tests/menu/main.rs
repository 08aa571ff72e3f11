//! Menus and lists, driven as a user would.

mod editors;
mod fixture;
mod list;
mod lone;
mod looks;
mod navigation;
mod pitfalls;
mod random;
mod touch;
