//! The driver without a buffer: start-up and the instruction set.

mod link;
mod print;

#[cfg(feature = "async")]
use crate::AsyncBus;
use crate::{
    Bus, Controller, Cursor, Direction, Error, Instruction, Panel, Register, caret::Caret,
    panel::SECOND_LINE,
};

/// From power-up at 3 V; 5 V needs less.
const POWER_UP_US: u32 = 40_000;
/// The address counter changes this long after the busy flag clears, on the slowest clock.
const ADDRESS_US: u32 = 6;
/// An address whose nibbles differ, so that floating lines do not read it back.
const PROBE_ADDRESS: u8 = 0x25;

/// What the driver knows of one controller.
#[derive(Clone, Copy, Debug)]
struct Registers {
    /// The address counter, if it is known to point into DDRAM.
    address: Option<u8>,
    two_lines: bool,
    direction: Direction,
    on: bool,
    cursor: Cursor,
}

impl Registers {
    const BLANKED: Self = Self {
        address: None,
        two_lines: true,
        direction: Direction::Right,
        on: false,
        cursor: Cursor::Hidden,
    };

    const fn accepts(&self, instruction: Instruction) -> bool {
        match instruction {
            Instruction::SetCgramAddress(address) => address < 0x40,
            Instruction::SetDdramAddress(address) if self.two_lines => address & !SECOND_LINE < 40,
            Instruction::SetDdramAddress(address) => address < 80,
            _ => true,
        }
    }

    const fn follow(&mut self, instruction: Instruction) {
        match instruction {
            Instruction::Clear => (self.address, self.direction) = (Some(0), Direction::Right),
            Instruction::Home => self.address = Some(0),
            Instruction::EntryMode { direction, .. } => self.direction = direction,
            Instruction::DisplayControl { on, cursor } => (self.on, self.cursor) = (on, cursor),
            Instruction::FunctionSet { two_lines, .. } => self.two_lines = two_lines,
            Instruction::SetDdramAddress(address) => self.address = Some(address),
            Instruction::MoveCursor(_) | Instruction::SetCgramAddress(_) => self.address = None,
            Instruction::ShiftDisplay(_) => {}
        }
    }

    const fn step(&mut self) {
        self.address = match (self.address, self.direction) {
            (Some(0x27), Direction::Right) if self.two_lines => Some(SECOND_LINE),
            (Some(address), Direction::Right) => Some(address.wrapping_add(1)),
            _ => None,
        };
    }
}

/// Sends instructions and text straight to a module. It keeps no copy of the screen.
///
/// Call [`init`](Self::init) first. Once a transfer has failed or its future has been dropped,
/// the controller may be half-way through a byte, so methods return [`Error::NotInitialised`]
/// until `init` or [`resync`](Self::resync) succeeds. Any method that sends can also fail with
/// [`Error::Bus`] or [`Error::Timeout`].
///
/// ```
/// use core::fmt::Write;
/// use dotpanel_hd44780::{Bus, Driver, Error, Panel};
///
/// fn greet<B: Bus>(bus: B) -> Result<(), Error<B::Error>> {
///     let mut lcd = Driver::new(bus, Panel::LCD_16X2);
///     lcd.init()?;
///     lcd.print("Boiler\n")?;
///     _ = write!(lcd, "{} °C", 64);
///     Ok(())
/// }
/// ```
#[maybe_async_cfg::maybe(sync(keep_self), async(feature = "async", self = "AsyncDriver"))]
#[derive(Debug)]
pub struct Driver<B> {
    bus: B,
    panel: Panel,
    registers: [Registers; 2],
    caret: Caret,
    cursor: Cursor,
    /// False during every transfer, and so after one that did not finish.
    in_step: bool,
}

#[maybe_async_cfg::maybe(
    sync(keep_self),
    async(feature = "async"),
    idents(Bus(sync, async = "AsyncBus"), Driver(sync, async = "AsyncDriver"))
)]
impl<B: Bus> Driver<B> {
    /// A driver for `panel` on `bus`. Nothing is sent yet.
    pub const fn new(bus: B, panel: Panel) -> Self {
        let registers = [Registers::BLANKED; 2];
        Self { bus, panel, registers, caret: Caret::HOME, cursor: Cursor::Hidden, in_step: false }
    }

    /// The module that it drives.
    pub const fn panel(&self) -> Panel {
        self.panel
    }

    /// The bus, for instance to switch a backlight.
    pub const fn bus_mut(&mut self) -> &mut B {
        &mut self.bus
    }

    /// Gives back the bus.
    pub fn release(self) -> B {
        self.bus
    }

    /// Starts the module from any state, power-up included, and leaves it blank and on, with
    /// no cursor. It takes about 50 ms.
    ///
    /// # Errors
    ///
    /// [`Error::NoSecondController`] for a 40x4 panel on a bus without E2. With the busy flag,
    /// [`Error::Timeout`] or [`Error::NoResponse`] if no module answers.
    pub async fn init(&mut self) -> Result<(), Error<B::Error>> {
        self.registers = [Registers::BLANKED; 2];
        (self.caret, self.cursor) = (Caret::HOME, Cursor::Hidden);
        self.restart(POWER_UP_US, Instruction::Clear).await?;
        if self.bus.wiring().busy_flag {
            for &controller in self.panel.controllers() {
                self.execute(controller, Instruction::SetDdramAddress(PROBE_ADDRESS)).await?;
                if self.read_address(controller).await? != PROBE_ADDRESS {
                    self.in_step = false;
                    return Err(Error::NoResponse);
                }
                self.execute(controller, Instruction::SetDdramAddress(0)).await?;
            }
        }
        self.set_display_on(true).await
    }

    /// Gets back in step with a module that has lost a nibble, without blanking it.
    ///
    /// It keeps the display control, resets the entry mode, the lines and any shift, and goes
    /// to the top left cell. Rewrite the text and the glyphs afterwards.
    ///
    /// # Errors
    ///
    /// [`Error::NoSecondController`] for a 40x4 panel on a bus without E2.
    pub async fn resync(&mut self) -> Result<(), Error<B::Error>> {
        self.caret = Caret::HOME;
        // The last garbled byte may have been a clear.
        self.restart(link::SLOW_US, Instruction::Home).await
    }

    async fn restart(&mut self, wait_us: u32, last: Instruction) -> Result<(), Error<B::Error>> {
        self.set_bus_width(wait_us).await?;
        let two_lines = self.panel.has_two_lines();
        for &controller in self.panel.controllers() {
            let Registers { on, cursor, .. } = self.registers[controller as usize];
            let instructions = [
                Instruction::FunctionSet { two_lines, tall_font: false },
                Instruction::DisplayControl { on, cursor },
                last,
                Instruction::EntryMode { direction: Direction::Right, shift: false },
            ];
            for &instruction in &instructions {
                self.execute(controller, instruction).await?;
            }
        }
        Ok(())
    }

    /// Sends an instruction to one controller.
    ///
    /// # Errors
    ///
    /// [`Error::OutOfRange`] for an address that does not exist.
    pub async fn execute(
        &mut self,
        controller: Controller,
        instruction: Instruction,
    ) -> Result<(), Error<B::Error>> {
        if !self.registers[controller as usize].accepts(instruction) {
            return Err(Error::OutOfRange);
        }
        let code = instruction.code(self.bus.wiring().eight_bit);
        self.send(controller, Register::Instruction, code).await?;
        self.registers[controller as usize].follow(instruction);
        Ok(())
    }

    /// Writes a byte to DDRAM or CGRAM, whichever had its address set last.
    ///
    /// # Errors
    ///
    /// Those of any transfer.
    pub async fn write_data(
        &mut self,
        controller: Controller,
        byte: u8,
    ) -> Result<(), Error<B::Error>> {
        self.send(controller, Register::Data, byte).await?;
        self.registers[controller as usize].step();
        Ok(())
    }

    /// Reads the next byte of DDRAM or CGRAM. After a write, set an address first.
    ///
    /// # Errors
    ///
    /// [`Error::WriteOnly`] if the bus cannot read.
    pub async fn read_data(&mut self, controller: Controller) -> Result<u8, Error<B::Error>> {
        self.begin(controller, true)?;
        self.wait_until_ready(controller).await?;
        let byte = self.receive(controller, Register::Data).await?;
        self.registers[controller as usize].address = None;
        self.finish(link::USUAL_US).await;
        Ok(byte)
    }

    /// Reads the address counter, once the controller is ready.
    ///
    /// # Errors
    ///
    /// [`Error::WriteOnly`] if the bus cannot read.
    pub async fn read_address(&mut self, controller: Controller) -> Result<u8, Error<B::Error>> {
        self.begin(controller, true)?;
        self.wait_until_ready(controller).await?;
        self.bus.delay_us(ADDRESS_US).await;
        let status = self.receive(controller, Register::Instruction).await?;
        self.in_step = true;
        Ok(status & !link::BUSY)
    }

    /// Reads the busy flag once.
    ///
    /// # Errors
    ///
    /// [`Error::WriteOnly`] if the bus cannot read.
    pub async fn is_busy(&mut self, controller: Controller) -> Result<bool, Error<B::Error>> {
        self.begin(controller, true)?;
        let status = self.receive(controller, Register::Instruction).await?;
        self.in_step = true;
        Ok(status & link::BUSY != 0)
    }
}
