package Accounts is
   type Account is tagged private with Type_Invariant'Class => Is_Sound (Account);
   function Is_Sound (Item : Account) return Boolean is (True);
   type Ledger is tagged private
     with Type_Invariant'Class => Audit.Passes (Ledger);  -- warning: illegal-aspect 7.3.2(5)
   package Audit is
      function Passes (Item : Ledger) return Boolean is (True);
   end Audit;
   type Slip is null record with Invariant => True;  -- error: illegal-aspect 7.3.2(2)
   type Note (Size : Natural := 0) is null record with Dynamic_Predicate => Note'Constrained;
private
   type Account is tagged null record;
   procedure Adjust (Item : in out Account) is null;
   type Ledger is tagged null record;
end Accounts;

private package Accounts.Savings is
   type Deposit is new Account with private;
private
   type Deposit is new Account with null record;  -- error: missing-overriding 7.3.2(6.1)
end Accounts.Savings;
