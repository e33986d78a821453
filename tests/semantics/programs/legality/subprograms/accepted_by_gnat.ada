package Roots with Preelaborate is
   type Level is range 0 .. 9;
   procedure Show (L : Level) is null;
   type Shape is tagged record
      Sides : aliased Integer;
   end record;
   function Area (S : Shape) return Float is (0.0);
   type Signal is limited interface;
   procedure Wait (S : Signal) is abstract;
private
   type Hidden is null record;
   pragma Preelaborable_Initialization (Hidden);  -- warning: illegal-elaboration 10.2.1(11.6)
end Roots;

with Roots;
package Lenient is
   type Pointer is access Integer;
   subtype Sure is not null Pointer;
   subtype Pair is String (1 .. 2);
   type Grade is new Roots.Level;
   type Reference (Target : access Integer) is null record;

   procedure Fill (Limit : Integer := Integer'Last);
   procedure Take (P : Sure);
   procedure Print (G : Grade);
   function Image (G : Grade) return String;
   function Text return Pair;
   function Sides (S : in out Roots.Shape) return Reference is (Target => S.Sides'Access);  -- warning: illegal-statement 6.5(5.9)

   task Waiter is new Roots.Signal with
      overriding entry Wait;
   end Waiter;

   generic
      type Figure is new Roots.Shape with private;
   package Figures is
      overriding function Area (F : Figure) return Float is (1.0);  -- warning: illegal-overriding 8.3.1(5)
   end Figures;
end Lenient;

package body Lenient is
   procedure Fill (Limit : Integer := Natural'Last) is null;  -- warning: subtypes-do-not-match 6.3.1(18)
   procedure Take (P : not null Pointer) is null;  -- warning: subtypes-do-not-match 6.3.1(18)
   procedure Print (G : Grade) renames Show;  -- warning: illegal-renaming 8.5.4(5)
   function Image (G : Grade) return String renames Grade'Image;  -- warning: illegal-renaming 8.5.4(5)
   function Text return Pair is
   begin
      return Result : String := "ab";  -- warning: subtypes-do-not-match 6.5(5.3)
   end Text;
   task body Waiter is
   begin
      accept Wait;
   end Waiter;
end Lenient;
