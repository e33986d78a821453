procedure Renamings is
   type Pointer is access Integer;
   subtype Sure is not null Pointer;
   subtype Pair is String (1 .. 2);
   type Color is (Red, Green);
   procedure Take (P : Pointer) is null;
   procedure Take_Sure (P : Sure) is null;
   procedure Give (N : out Natural) is null;

   procedure Mode (N : in out Natural) renames Give;  -- error: illegal-renaming 8.5.4(4)
   procedure Wider (N : out Integer) renames Give;
   procedure Kind (N : out Float) renames Give;  -- error: no-matching-subprogram 8.6(26)
   procedure Promise (P : not null Pointer) renames Take;  -- error: illegal-renaming 8.5.4(4.3)
   procedure Kept (P : not null Pointer) renames Take_Sure;
   function Stop return Color renames Red;
   function Next (C : Color) return Color renames Color'Succ;
   function Place (C : Color) return Integer renames Color'Pos;  -- error: no-matching-subprogram 8.6(26)
   function Join (L : Pair := (others => ' '); R : Pair) return String renames "&";  -- error: others-needs-bounds 4.3.3(10)
   procedure Through (P : access procedure) renames P.all;  -- error: undeclared-name 8.3(24)

   package Shapes is
      type Shape is abstract tagged null record;
      procedure Draw (S : Shape) is abstract;
      procedure Paint (S : Shape);
      type Box is tagged null record;
      function Make return Box is (null record);
      procedure Open (B : Box) is null;
      function Circle return Boolean;
      function Round return Boolean renames Circle;
      procedure Late (N : out Integer);
      function Sum (L, R : Integer) return Integer;
   private
      function Circle return Boolean renames Round;  -- error: illegal-renaming 8.5.4(5)
   end Shapes;
   package body Shapes is
      procedure Paint (S : Shape) renames Draw;  -- error: illegal-renaming 8.5.4(5.2)
      procedure Late (N : out Integer) renames Give;  -- error: illegal-renaming 8.5.4(5)
      function Sum (L, R : Integer) return Integer renames "+";  -- error: illegal-renaming 8.5.4(5)
   end Shapes;

   package Echoes is
      function Call return Boolean;
      function Echo return Boolean renames Call;
   private
      Heard : Boolean := Echo;
      function Call return Boolean renames Echo;
   end Echoes;

   package Crates is
      type Crate is new Shapes.Box with record
         Weight : Integer;
      end record;
      function Old return Crate renames Make;  -- error: illegal-renaming 8.5.4(5.1)
      overriding function Make return Crate is (Weight => 1);
   end Crates;

   type Holder (Is_Full : Boolean := True) is record
      case Is_Full is
         when True => Content : Shapes.Box;
         when False => null;
      end case;
   end record;
   Changing : Holder;
   procedure Open renames Changing.Content.Open;  -- error: illegal-renaming 8.5.4(5.3)

   generic
      with procedure Act (P : Sure);
   package Relays is
      procedure Relay (P : not null Pointer) renames Act;
   end Relays;
   package body Relays is
      procedure Inner (P : not null Pointer) renames Act;  -- error: illegal-renaming 8.5.4(4.2)
   end Relays;
   package Safe is new Relays (Take_Sure);
   package Unsafe is new Relays (Take);  -- error: illegal-generic-actual 8.5.4(4.3)

   type Cell (Is_Full : Boolean) is record
      case Is_Full is
         when True => Content : Integer;
         when False => null;
      end case;
   end record;
   type Loose (Is_Set : Boolean := True) is new Cell (Is_Set);
   Varying : Loose;
   generic
      type Kind is new Cell;
      Given : in out Kind;
   package Contents is
      Content : Integer renames Given.Content;
   end Contents;
   package Fleeting is new Contents (Loose, Varying);  -- error: illegal-generic-actual 8.5.1(5)

   package Not_A_Package renames Relays;  -- error: wrong-kind-of-name 8.5.3(3)
   generic procedure Not_A_Procedure renames Relays;  -- error: wrong-kind-of-name 8.5.5(3)
   generic package Not_Generic renames Safe;  -- error: wrong-kind-of-name 8.5.5(3)
   Not_An_Exception : exception renames Changing;  -- error: wrong-kind-of-name 8.5.2(3)
begin
   null;
end Renamings;

generic
   type Item is limited private;
   with function Same (L, R : Item) return Boolean;
package Equalities is
   function "=" (L, R : Item) return Boolean is (Same (L, R));
end Equalities;

with Equalities;
package Points is
   type Point is record
      X : Integer;
   end record;
   function Same (L, R : Point) return Boolean is (L.X = R.X);
   package Equality is new Equalities (Point, Same);
   function "=" (L, R : Point) return Boolean renames Equality."=";
end Points;
