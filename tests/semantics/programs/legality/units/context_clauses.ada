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

with Shop.Safe;  --!
package Shop.Window is
end Shop.Window;

private with Shop.Safe;
package Shop.Office is
   Shown : Safe.Key;  --!
private
   Kept : Safe.Key;
end Shop.Office;

with Shop.Safe;
private package Shop.Cellar is
   Kept : Secret;
end Shop.Cellar;

with Shop.Safe;  --!
procedure Shop.Tour is
begin
   null;
end Shop.Tour;

private with Shop.Safe;
procedure Shop.Audit (Shown : Safe.Key) is  --!
   Kept : Safe.Key;
   Hidden : Secret;
begin
   null;
end Shop.Audit;

procedure Shop.Peek (Shown : Secret) is  --!
begin
   null;
end Shop.Peek;

private with Shop.Safe;  --!
package Street is
end Street;

private with Shop;
use Shop;  --!
package Alley is
end Alley;

limited with Shop;
package Buyer is
   type Wish is access Shop.Item'Class;
   type Place is access Shop.Back.Shelf;
   procedure Buy (What : Shop.Item; Cost : Shop.Price);
   procedure Look (What : access Shop.Item);
   package Store renames Shop;
   type Bargain is access Shop.Cheap;  --!
   type Rack is access Shop.Rear.Shelf;  --!
   Is_Open : Boolean := Store.Open;  --!
   Count : Integer := Shop.Back.Count;  --!
   Own : Shop.Price;  --!
   Size : Integer := Shop.Price'Size;  --!
   Fresh : Wish := new Shop.Item;  --!
   procedure Guess (What : Shop.Item := (Cost => 1));  --!
   use Shop.Back;  --!
end Buyer;

limited with Shop;
package Browser is
   procedure Look (What : access Shop.Item);
end Browser;

package body Browser is
   procedure Look (What : access Shop.Item) is
   begin
      What.Cost := 1;  --!
      What.all := What.all;  --!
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
   type Wish is access Agent.Store.Item;  --!
end Stranger;

with Shop;
limited with Shop;  --!
package Both is
end Both;

limited with Shop;  --!
package Shop.Annex is
end Shop.Annex;

limited with Shop;  --!
procedure Visit is
begin
   null;
end Visit;

procedure Walk;

limited with Walk;  --!
package Walker is
end Walker;

with Shop.Back;  --!
package Nested is
end Nested;

pragma Elaborate (Shop);  --!
with Shop;
package Eager is
end Eager;
