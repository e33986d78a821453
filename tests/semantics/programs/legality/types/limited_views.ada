package Staff is
   type Badge is record
      Number : Integer;
   end record;
   type Person is tagged record
      Age : Integer;
   end record;
   procedure Greet (Item : Person) is null;
end Staff;

limited with Staff;
package Desks is
   type Badge_Access is access all Staff.Badge;
   type Person_Access is access all Staff.Person'Class;
   subtype Pass is Staff.Badge;
   function Issue return Staff.Badge with Import;
   procedure Scan (Item : Staff.Badge) with Import;
   procedure Seat (Item : Staff.Person'Class) with Import;
   Spare : Pass;  -- error: premature-use 3.10.1(9.4)
end Desks;

with Desks; use Desks;
procedure Stranger (Card : Badge_Access; Who : Person_Access) is
   Count : Integer := Card.Number;  -- error: premature-use 3.10.1(10)
   Fresh : Badge_Access := new Pass;  -- error: premature-use 3.10.1(9.4)
begin
   Count := Card.all'Size;  -- error: premature-use 3.10.1(10)
   Count := Issue.Number;  -- error: premature-use 3.10.1(10)
   Card.all := Fresh.all;  -- error: premature-use 7.5(6.1)
   Who.Greet;  -- error: premature-use 3.10.1(10)
   Scan (Card.all);  -- warning: premature-use 3.10.1(10)
   Seat (Who.all);
end Stranger;

with Desks, Staff; use Desks;
procedure Colleague (Card : Badge_Access; Who : Person_Access) is
   Own : Pass := Issue;
begin
   Own.Number := Card.Number;
   Who.Greet;
   Scan (Card.all);
end Colleague;

with Staff;
package Payroll is
   Boss : Staff.Person;
end Payroll;

--  GNAT has read Staff for the sake of Payroll.
with Desks, Payroll;
procedure Acquaintance (Who : Desks.Person_Access) is
begin
   Payroll.Boss.Age := 1;
   Who.Age := 2;  -- warning: premature-use 3.10.1(10)
end Acquaintance;

package Early is
   type Node (Size : Natural) is tagged;
   Head : access Node'Class;
   function Depth (Item : access Node) return Natural with Import;
   procedure Grow (By : Natural := Head.Size) is null;  -- error: premature-use 3.10.1(10)
   procedure Trim (By : Natural := Node'Size) is null;  -- error: premature-use 3.10.1(9.4)
   procedure Sink (By : Natural := Depth (Head)) is null;  -- warning: premature-use 3.10.1(10.1)
   type Node (Size : Natural) is tagged null record;
end Early;

with Staff;
package Personnel renames Staff;

with Desks, Personnel;
procedure Friend (Who : Desks.Person_Access) is
begin
   Who.Age := 2;
end Friend;
