with Ada.Unchecked_Deallocation;
package Access_Conventions is
   type Link is access Integer;
   type Action is access procedure (Item : in out Link);
   type C_Action is access procedure (Item : in out Link) with Convention => C;
   type Derived is new C_Action;
   procedure Free is new Ada.Unchecked_Deallocation (Integer, Link);
   procedure Keep (Item : in out Link) is null;
   procedure Pin (Item : aliased in out Link) is null;
   procedure In_C (Item : in out Link) with Import, Convention => C;
   procedure In_Fortran (Item : in out Link) with Import, Convention => Fortran;
   procedure Alias (Item : in out Link) renames In_C;
   A : Action := Free'Access;  -- error: illegal-access-attribute 3.10.2(32)
   B : Action := Pin'Access;  -- error: illegal-access-attribute 3.10.2(32)
   C : Action := Alias'Access;  -- error: illegal-access-attribute 6.3.1(17)
   D : Derived := Alias'Access;
   E : Derived := Keep'Access;  -- error: illegal-access-attribute 6.3.1(17)
   F : C_Action := In_Fortran'Access;  -- error: illegal-access-attribute 6.3.1(17)

   generic
      with procedure Hook (Item : in out Link) is null;
   package Hooks is
      procedure Run (Item : in out Link) renames Hook;
   end Hooks;
   package Idle is new Hooks;
   package Keeping is new Hooks (Keep);
   G : Action := Idle.Run'Access;  -- error: illegal-access-attribute 3.10.2(32)
   H : Action := Keeping.Run'Access;

   package Shapes is
      type Shape is tagged null record;
      procedure Draw (Item : access Shape) is null;
   end Shapes;
   procedure Trace (Item : access Shapes.Shape) is null;
   type Painter is access procedure (Item : not null access Shapes.Shape);
   I : Painter := Shapes.Draw'Access;
   J : Painter := Trace'Access;  -- error: illegal-access-attribute 3.10.2(32)
end Access_Conventions;

procedure Access_Prefixes is
   type Action is access procedure;
   generic
   procedure Visit;
   procedure Visit is
      procedure Inner is null;
      procedure Near renames Inner;
      type Local is access procedure;
      B : Action := Visit'Access;  -- error: illegal-access-attribute 3.10.2(32)
      C : Local := Visit'Access;
   begin
      declare
         procedure Deep is null;
         procedure Alias renames Deep;
      begin
         C := Near'Access;
         C := Alias'Access;  -- error: illegal-access-attribute 3.10.2(32)
      end;
   end Visit;

   type Shared is new Integer with Atomic;
   Flag  : aliased Integer with Volatile;
   Count : aliased Shared with Volatile;
   D : access Integer := Flag'Access;  -- error: illegal-access-attribute C.6(12)
   E : access Shared := Count'Access;
begin
   null;
end Access_Prefixes;
