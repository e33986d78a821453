--  Rules about defaults, instances and inherited aspects.
procedure Defaults_And_Instances is
   package Literals is
      type Root is abstract tagged null record with Integer_Literal => Make;
      function Make (Text : String) return Root is abstract;
   end Literals;
   generic
      type Parent is private;
   package Numbered is
      type Child is new Parent with Integer_Literal => Make;
      function Make (Text : String) return Child is (raise Program_Error);
   end Numbered;
   type Sized (N : Natural) is null record;
   subtype Two is Sized (2);
   type Any_Ref is access all Sized;
   type Two_Ref is access all Two;
   I : Integer := 0;
   function Next (N : in out Integer) return Integer is (N);
   type Pair is record X : Integer; Y : Integer := I; end record;
   procedure Set (A : Integer; B : Integer := I) is null;
   procedure Pin (S : aliased Sized) is null;
   S : aliased Two;
   A : Any_Ref;
   T : Two_Ref := Two_Ref (A);
   P : Pair;
begin
   Pin (S);
end Defaults_And_Instances;
