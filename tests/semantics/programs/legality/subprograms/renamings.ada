procedure Renamings is
   type Pointer is access Integer;
   subtype Sure is not null Pointer;
   subtype Pair is String (1 .. 2);
   type Color is (Red, Green);
   procedure Take (P : Pointer) is null;
   procedure Take_Sure (P : Sure) is null;
   procedure Give (N : out Natural) is null;

   procedure Mode (N : in out Natural) renames Give;  --!
   procedure Wider (N : out Integer) renames Give;
   procedure Kind (N : out Float) renames Give;  --!
   procedure Promise (P : not null Pointer) renames Take;  --!
   procedure Kept (P : not null Pointer) renames Take_Sure;
   function Stop return Color renames Red;
   function Next (C : Color) return Color renames Color'Succ;
   function Place (C : Color) return Integer renames Color'Pos;  --!
   function Join (L : Pair := (others => ' '); R : Pair) return String renames "&";  --!
   procedure Through (P : access procedure) renames P.all;  --!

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
      function Circle return Boolean renames Round;  --!
   end Shapes;
   package body Shapes is
      procedure Paint (S : Shape) renames Draw;  --!
      procedure Late (N : out Integer) renames Give;  --!
      function Sum (L, R : Integer) return Integer renames "+";  --!
   end Shapes;

   package Crates is
      type Crate is new Shapes.Box with record
         Weight : Integer;
      end record;
      function Old return Crate renames Make;  --!
      overriding function Make return Crate is (Weight => 1);
   end Crates;

   type Holder (Is_Full : Boolean := True) is record
      case Is_Full is
         when True => Content : Shapes.Box;
         when False => null;
      end case;
   end record;
   Changing : Holder;
   procedure Open renames Changing.Content.Open;  --!

   generic
      with procedure Act (P : Sure);
   package Relays is
      procedure Relay (P : not null Pointer) renames Act;
   end Relays;
   package body Relays is
      procedure Inner (P : not null Pointer) renames Act;  --!
   end Relays;
   package Safe is new Relays (Take_Sure);
   package Unsafe is new Relays (Take);  --!

   package Not_A_Package renames Relays;  --!
   generic procedure Not_A_Procedure renames Relays;  --!
   generic package Not_Generic renames Safe;  --!
   Not_An_Exception : exception renames Changing;  --!
begin
   null;
end Renamings;
