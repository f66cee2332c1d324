//! A vault's shares in 256 bits, rounded so that nobody can drain it:
//! `cargo run --features ruint --example vault`

use idiv::{DivisionError, muldiv};
use ruint::aliases::U256;

struct Vault {
    assets: U256,
    shares: U256,
}

impl Vault {
    /// The shares that a deposit buys, rounded down.
    fn deposit(&mut self, assets: U256) -> Result<U256, DivisionError> {
        let shares = muldiv!(try floor, assets, self.shares, self.assets)?;
        let totals = self.assets.checked_add(assets).zip(self.shares.checked_add(shares));
        (self.assets, self.shares) = totals.ok_or(DivisionError::Overflow)?;
        Ok(shares)
    }

    /// The shares that a withdrawal costs, rounded up.
    fn withdraw(&mut self, assets: U256) -> Result<U256, DivisionError> {
        let shares = muldiv!(try ceiling, assets, self.shares, self.assets)?;
        let totals = self.assets.checked_sub(assets).zip(self.shares.checked_sub(shares));
        (self.assets, self.shares) = totals.ok_or(DivisionError::Overflow)?;
        Ok(shares)
    }
}

fn main() -> Result<(), DivisionError> {
    let large = U256::from(10).pow(U256::from(40));
    let mut vault = Vault { assets: large * U256::from(3), shares: large };
    // With the second amount, `assets * shares` would wrap without a word.
    for assets in [U256::from(100), large] {
        let (bought, cost) = (vault.deposit(assets)?, vault.withdraw(assets)?);
        assert!(cost >= bought);
        println!("{assets} assets buy {bought} shares, and cost {cost} to take out again");
    }
    Ok(())
}
