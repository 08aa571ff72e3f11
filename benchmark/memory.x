/* An nRF51822. The last 4 KB of its flash hold the inputs: see src/board.rs. */
MEMORY
{
  FLASH : ORIGIN = 0x00000000, LENGTH = 252K
  RAM : ORIGIN = 0x20000000, LENGTH = 16K
}
