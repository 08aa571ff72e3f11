//! Layout, focus and damage, on screens made with the derive macro.

mod adapter;
mod block;
mod damage;
mod extremes;
mod focus;
mod label;
mod layout;
