package Shop is
   type Price is range 0 .. 9;
   type Item is tagged record
      Cost : Price;
   end record;
   subtype Cheap is Price range 0 .. 1;
   Open : Boolean := True;
   package Back is
      type Shelf is null record;
      Count : Integer := 0;
   end Back;
   package Rear renames Back;
private
   type Secret is null record;
end Shop;

private package Shop.Safe is
   type Key is null record;
end Shop.Safe;

with Shop.Safe;  -- error: illegal-library-unit 10.1.2(8)
package Shop.Window is
end Shop.Window;

private with Shop.Safe;
package Shop.Office is
   Shown : Safe.Key;  -- error: undeclared-name 8.3(24)
private
   Kept : Safe.Key;
end Shop.Office;

with Shop.Safe;
private package Shop.Cellar is
   Kept : Secret;
end Shop.Cellar;

with Shop.Safe;  -- error: illegal-library-unit 10.1.2(8)
procedure Shop.Tour is
begin
   null;
end Shop.Tour;

private with Shop.Safe;
procedure Shop.Audit (Shown : Safe.Key) is  -- error: undeclared-name 8.3(24)
   Kept : Safe.Key;
   Hidden : Secret;
begin
   null;
end Shop.Audit;

procedure Shop.Peek (Shown : Secret) is  -- error: undeclared-name 8.3(24)
begin
   null;
end Shop.Peek;

private with Shop.Safe;  -- error: illegal-library-unit 10.1.2(8)
package Street is
end Street;

private with Shop;
use Shop;  -- error: missing-with 10.1.2(12)
package Alley is
end Alley;

limited with Shop;
package Buyer is
   type Wish is access Shop.Item'Class;
   type Place is access Shop.Back.Shelf;
   procedure Buy (What : Shop.Item; Cost : Shop.Price);
   procedure Look (What : access Shop.Item);
   package Store renames Shop;
   type Bargain is access Shop.Cheap;  -- error: undeclared-name 10.1.1(12.1)
   type Rack is access Shop.Rear.Shelf;  -- error: undeclared-name 10.1.1(12.1)
   Is_Open : Boolean := Store.Open;  -- error: undeclared-name 10.1.1(12.1)
   Count : Integer := Shop.Back.Count;  -- error: undeclared-name 10.1.1(12.1)
   Own : Shop.Price;  -- error: premature-use 3.10.1(9.4)
   Size : Integer := Shop.Price'Size;  -- error: premature-use 3.10.1(9.4)
   Fresh : Wish := new Shop.Item;  -- error: premature-use 3.10.1(9.4)
   procedure Guess (What : Shop.Item := (Cost => 1));  -- error: premature-use 3.10.1(9.4)
   use Shop.Back;  -- error: illegal-use-clause 8.4(5)
end Buyer;

limited with Shop;
package Browser is
   procedure Look (What : access Shop.Item);
end Browser;

package body Browser is
   procedure Look (What : access Shop.Item) is
   begin
      What.Cost := 1;  -- error: premature-use 3.10.1(10)
      What.all := What.all;  -- error: premature-use 7.5(6.1)
   end Look;
end Browser;

limited with Shop;
package Agent is
   package Store renames Shop;
   procedure Look (What : access Shop.Item);
end Agent;

with Shop;
package body Agent is
   procedure Look (What : access Shop.Item) is
   begin
      What.Cost := (if Store.Open then 1 else 2);
   end Look;
end Agent;

with Agent;
package Stranger is
   type Wish is access Agent.Store.Item;  -- error: undeclared-name 8.5.3(3.1)
end Stranger;

with Shop;
limited with Shop;  -- error: illegal-library-unit 10.1.2(21)
package Both is
end Both;

limited with Shop;  -- error: illegal-library-unit 10.1.2(20)
package Shop.Annex is
end Shop.Annex;

limited with Shop;  -- error: illegal-library-unit 10.1.2(18)
procedure Visit is
begin
   null;
end Visit;

procedure Walk;

limited with Walk;  -- error: illegal-library-unit 10.1.2(17)
package Walker is
end Walker;

with Shop.Back;  -- error: unit-not-found 10.1.6(2)
package Nested is
end Nested;

pragma Elaborate (Shop);  -- error: illegal-elaboration 10.2.1(25.1)
with Shop;
package Eager is
end Eager;
