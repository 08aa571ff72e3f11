//! Menus, widgets and themes for monochrome LCDs, without a heap.
