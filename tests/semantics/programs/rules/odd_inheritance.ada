--  Inherited and implicit operations in unusual places, all legal.
with Ada.Exceptions;
with Ada.Finalization;
with Ada.Streams;
with Ada.Tags;
with Ada.Unchecked_Conversion;
with System.Storage_Elements;
procedure Odd_Inheritance (Stream : access Ada.Streams.Root_Stream_Type'Class) is
   package Base is
      type Level is (Low, High);
      function Flip (L : Level := Low) return Level is (High);
      function "not" (L : Level) return Level renames Flip;
      type Count is range 0 .. 99;
      function "+" (A, B : Count) return Count is (A - B);
      function Old_Minus (A, B : Count) return Count renames "-";
      type Root is tagged record N : Integer := 0; end record;
      function Make return Root is (N => 0);
      function Copy (R : Root := Make) return Root is (R);
      function Via (R : access Root) return Integer is (R.N);
      function "=" (A : Root; N : Integer) return Boolean is (A.N = N);
      type Named is interface;
      function Name (N : Named) return String is abstract;
      procedure Reset (N : in out Named) is null;
      type Text (Length : Natural) is record Data : String (1 .. Length); end record;
      function Size (T : Text) return Natural is (T.Length);
      type Link is access all Root'Class;
      function Follow (L : Link) return Link is (L);
   end Base;
   package Derived is
      type Grade is new Base.Level range Base.High .. Base.High;
      type Total is new Base.Count;
      type Leaf is new Base.Root and Base.Named with null record;
      overriding function Name (L : Leaf) return String is ("leaf");
      type Line is new Base.Text (2);
      type Path is new Base.Link;
      type Guard is new Ada.Finalization.Controlled with record N : Integer; end record;
   end Derived;
   use Derived;
   use type Ada.Tags.Tag, System.Address;
   use System.Storage_Elements;
   type Word is mod 2 ** 32;
   function Raw is new Ada.Unchecked_Conversion (Float, Word);
   G : Grade := not Flip (L => Low);
   T : Total := Old_Minus (A => 1, B => 2) + "+" (A => 1, B => 2);
   L : aliased Leaf := Copy (Make);
   Any : Base.Root'Class := Base.Root'Class (L).Copy;
   Face : Base.Named'Class renames Base.Named'Class (L);
   S : Line := (2, "ab");
   P : Path := Follow (new Leaf'(Base.Make with null record));
   K : Guard := (Ada.Finalization.Controlled with N => L.Via + Via (L'Access) + P.Via + Size (S));
   B : Boolean := L = 1 and L /= 2 and L = Make and Base."=" (Any, Base.Make) and Base."/=" (Any, 1);
   Over : Integer with Address => T'Address + Storage_Offset (Raw (1.0)), Import;
   function Build return Base.Root'Class is
   begin
      return Result : Leaf := Copy do
         Result.N := Result.Name'Length;
      end return;
   end Build;
begin
   Face.Reset;
   L.Reset;
   K.Finalize;
   Any := Base.Copy (Base.Make);
   B := Any'Tag = Leaf'Tag and Face in Leaf and Build.Copy.Copy.N = 0 and Over'Address /= System.Null_Address;
   Base.Root'Class'Output (Stream, Any);
   Any := Base.Root'Class'Input (Stream);
   Integer'Read (Stream, L.N);
   Leaf'Write (Stream, (N => String'Input (Stream)'Length));
exception
   when Fault : Constraint_Error | Program_Error =>
      Ada.Exceptions.Raise_Exception (Program_Error'Identity, Ada.Exceptions.Exception_Message (Fault));
end Odd_Inheritance;

--  RM 3.9.3(5-6): what a private extension that is not abstract inherits is not abstract in its descendants.
package Emitters is
   type Emitter is interface;
   procedure Emit (Self : Emitter) is abstract;
   type Lamp is new Emitter with private;
private
   type Lamp is new Emitter with null record;
   overriding procedure Emit (Self : Lamp) is null;
end Emitters;

with Emitters;
procedure Shine is
   package Kinds is
      type Beacon is abstract new Emitters.Lamp and Emitters.Emitter with null record;
      type Source is abstract new Emitters.Emitter with null record;
   end Kinds;
   procedure Start (One : Kinds.Beacon; Other : Kinds.Source) is
   begin
      One.Emit;
      Other.Emit;  -- error: abstract-call
   end Start;
begin
   null;
end Shine;

--  RM 3.10.1(3), 3.2.3(7): a type that a package body completes inherits and overrides there.
package Caches is
   procedure Clear;
private
   type Store;
   type Handle is access Store;
end Caches;

with Ada.Finalization;
package body Caches is
   type Store is new Ada.Finalization.Limited_Controlled with null record;
   overriding procedure Finalize (Self : in out Store);
   overriding procedure Flush (Self : in out Store) is null;  -- error: illegal-overriding
   overriding procedure Finalize (Self : in out Store) is null;
   type Big_Store is new Store with null record;
   overriding procedure Initialize (Self : in out Big_Store) is null;
   procedure Clear is
      One : Store;
      Big : Big_Store;
   begin
      One.Initialize;
      One.Finalize;
      Finalize (Big);
   end Clear;
end Caches;

--  RM 4.1.3(9.2): a type of a package body has each operation of its parent once.
package Tips is
   type Tip is tagged null record;
   procedure Move (Self : Tip);
   procedure Hide (Self : Tip) is null;
end Tips;

package body Tips is
   type Plain_Tip is new Tip with null record;
   procedure Move (Self : Tip) is null;
   procedure Show (Self : Plain_Tip) is
   begin
      Self.Move;
      Self.Hide;
   end Show;
end Tips;

--  RM 6.4.1(6.2): an ancestor whose full view has no discriminants hides none.
with Ada.Finalization;
package Servers is
   type Server (Size : Positive) is limited private;
   procedure Serve (Self : aliased in out Server) is null;
private
   type Server (Size : Positive) is new Ada.Finalization.Limited_Controlled with null record;
end Servers;

with Servers;
procedure Listen is
   Small : aliased Servers.Server (Size => 1);
begin
   Servers.Serve (Small);
end Listen;
