package Vault is
   type Key is private;
   type Door is tagged private;
private
   type Key is range 0 .. 9;
   type Door is tagged null record;
   procedure Turn (Item : Door; Times : Integer) is null;
end Vault;

package Vault.Annex is
   package Lobby is
   private
      Spare : Key := 1;  -- error: type-mismatch
   end Lobby;
   type Gate is new Door with null record;
   procedure Turn (Item : Gate; Times : Natural) is null;  -- warning: subtypes-do-not-match 3.9.2(10)
private
   package Office is
   private
      Spare : Key := 1;
   end Office;
end Vault.Annex;

package Chains is
   type Link (Next : access Link) is limited null record;  -- warning: premature-use 8.3(16)
   type Ring is record
      Next : access Ring := new Ring;  -- error: premature-use 8.6(17)
   end record;
   type Cell;
   Head : access Cell;
   type Cell is record
      Size : Natural;
      Most : Natural := Head.Size;  -- error: premature-use 3.8(10)
   end record;
   type Level is range 1 .. 3 with Default_Value => Level'Last;  -- error: premature-use 8.6(17)
   type Plain;
   type Any_Plain is access Plain'Class;  -- error: illegal-attribute
   type Plain is null record;
   type Base (Size : Natural) is tagged null record;
   type Middle (Count : Natural) is new Base (Count) with null record;
   type Same (<>) is new Base (1) with private;
   type Other (<>) is new Base (1) with private;
   type Guard (Lock : access Integer) is limited private;
private
   type Guard (Lock : not null access Integer) is limited null record;  -- warning: illegal-completion 7.3(9)
   type Same is new Middle (1) with null record;
   type Other is new Middle (2) with null record;  -- error: illegal-completion 7.3(13)
end Chains;
