--  RM 4.8: allocators.
with System.Storage_Pools.Subpools;
procedure Allocators (Part : System.Storage_Pools.Subpools.Subpool_Handle) is
   type Root is tagged null record;
   type Leaf is new Root with null record;
   type Idea is abstract new Root with null record;
   type Sized (N : Natural) is null record;
   type Usual (N : Natural := 0) is null record;
   subtype Short is String (1 .. 2);
   type Holder (It : access Integer) is null record;
   type Lock is limited null record;
   type Keeper (It : access Lock) is null record;
   type Safe (It : access Lock) is limited null record;
   type Int_Ref is access Integer;
   type Int_View is access constant Integer;
   type No_Room is access Integer with Storage_Size => 0;
   type No_Space is access Integer;
   for No_Space'Storage_Size use 0;
   type Text is access String;
   type Any_Ref is access Root'Class;
   type Root_Ref is access Root;
   type Holder_Ref is access Holder;
   type Lock_Ref is access Lock;
   procedure Take (P : Int_Ref) is null;
   procedure Take (P : Text) is null;
   procedure Give (P : Int_Ref) is null;
   procedure Give (P : Int_View) is null;
   procedure Visit (P : access Root) is null;
   Fine : Safe (new Lock);
   Risky : Keeper (new Lock);  -- error: illegal-allocator
   I : Int_Ref;
   K : Int_View;
   Z : No_Room;
   Y : No_Space;
   T : Text;
   A : Any_Ref;
   R : Root_Ref;
   S : access Sized;
   U : access Usual;
   H : Holder_Ref;
   L : Lock_Ref;
   N : aliased Integer;
   B : Boolean;
begin
   --  (3)
   Take (new Integer);
   Take (new String'("a"));
   A := new Leaf;
   A := new Root'Class'(A.all);
   B := I = new Natural;
   Give (new Integer'(1));  -- error: ambiguous-call
   I := new Float;  -- error: type-mismatch
   R := new Leaf;  -- error: type-mismatch
   N := new Integer;  -- error: type-mismatch
   I := new N;  -- error: wrong-kind-of-name
   I := new (N) Integer;  -- error: illegal-allocator
   --  (4, 5)
   T := new String (1 .. N);
   T := new Short;
   S := new Sized (N => 3);
   U := new Usual;
   K := new Integer'(1);
   T := new String;  -- error: illegal-allocator
   S := new Sized;  -- error: illegal-allocator
   A := new Root'Class;  -- error: illegal-allocator
   A := new Idea;  -- error: abstract-object
   T := new Short (1 .. 2);  -- error: illegal-constraint
   I := new Integer range 1 .. 2;  -- error: illegal-allocator
   I := new Integer (1);  -- error: illegal-constraint
   K := new Integer;  -- error: illegal-allocator
   L := new Lock'(L.all);  -- error: limited-copy
   --  (5.1 to 5.4)
   I := new (Part) Integer;  -- error: illegal-allocator
   Z := new Integer;  -- error: illegal-allocator
   Y := new Integer;  -- error: illegal-allocator
   H := new Holder (N'Access);
   declare
      type Deep is new Root with null record;
      M : aliased Integer;
   begin
      Visit (new Root);
      H := new Holder (M'Unchecked_Access);
      A := new Deep;  -- error: illegal-allocator
      H := new Holder (M'Access);  -- error: illegal-allocator
      H := new Holder'(It => M'Access);  -- error: illegal-allocator
   end;
end Allocators;
