--  Legal syntax of most kinds, for tests that edit it at random. Its names mean nothing.
limited with Depot;
private with Ada.Strings;
generic
   type Item (<>) is limited private;
   type Count is range <> or use Integer;
   Limit : in Count := 10;
   with function "<" (Left, Right : Item) return Boolean is <>;
   with package Lists is new Depot.Lists (<>);
package Store with Pure is
   type Color is (Red, Green, 'b');
   type Money is delta 0.01 digits 12;
   type Byte is mod 2 ** 8;
   type Grid is array (Count range <>, Color range <>) of aliased Float;
   type Shape (Hue : Color := Red) is tagged record
      Area : Float := 0.0;
      case Hue is
         when Red | Green =>
            Edges : Natural range 0 .. 16#FF#;
         when others =>
            null;
      end case;
   end record;
   type Square is new Shape and Drawable with private;
   type Visit is not null access procedure (Found : in out Item);
   Full : exception;
   Kilo : constant := 1_000;
   function Twice (N : Count) return Count is (N * 2)
     with Pre => (for all K in 1 .. N => K > 0), Global => in out Kilo;
   task type Worker (Id : Count) is
      entry Start (Color) (Load : Natural);
   end Worker;
private
   for Shape use record
      Area at 0 range 0 .. 31;
   end record;
   pragma Inline (Twice);
end Store;

package body Store is
   protected body Gate is
      entry Pass (for Hue in Color) when Open is
      begin
         requeue Other with abort;
      end Pass;
   end Gate;

   task body Worker is
   begin
      select
         when Ready =>
            accept Start (Red) (Load : Natural) do
               Total := @ + Load;
            end Start;
            Log ("started");
      or
         terminate;
      end select;
   end Worker;

   overriding function Make (Size : Natural) return Shape is
      Names : constant Table := ["one", "t""wo"];
      procedure Log (Text : String) is separate;
   begin
      if Size not in 1 | 3 .. 5 and then Names'Length > 0 then
         Log (Text => Character'('x') & "y");
      elsif abs Size = 2 then
         Total := (if Size > 1 then -1 else Size mod 2);
      else
         raise Full with "no room";
      end if;
      Outer : for Name of reverse Names when Name /= "" loop
         case Size is
            when 0 =>
               exit Outer when Head.all.Next = null;
            when others =>
               Head := new Node'(Head.all with delta Next => null);
               goto Done;
         end case;
      end loop Outer;
      <<Done>>
      declare
         Sum : Float := [for K in 1 .. 3 => 1.0E-3]'Reduce ("+", 0.0);
      begin
         while Sum < (declare Half : constant Float := 0.5; begin Half) loop
            delay 0.1;
         end loop;
      end;
      return Result : Shape := (Hue => Red, others => <>) do
         Result.Area := (case Size is when 0 => 0.0, when others => 1.0);
      end return;
   exception
      when Error : Full | Constraint_Error =>
         Log (Error'Image);
         raise;
   end Make;
begin
   Total := 0;
end Store;
