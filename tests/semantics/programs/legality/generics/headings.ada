with Ada.Containers.Vectors;
package Headings is
   subtype Even is Integer with Dynamic_Predicate => Even mod 2 = 0;
   subtype Odd is Positive with Static_Predicate => Odd in 1 | 3;
   type Link is access Integer;
   type Unpooled is access Integer with Storage_Size => 0;

   generic
      type Index is range <>;
   procedure Visit (From : Index := Index'First);
   procedure Visit_All is new Visit (Integer);
   procedure Visit_Even is new Visit (Even);  -- error: illegal-generic-actual 3.2.4(29)
   generic
      type Index is range <>;
      Start : Index := Index'First;
   package Walks is
      function Is_Empty return Boolean is (for all I in Index => False);
   end Walks;
   package Odd_Walks is new Walks (Odd, 1);
   package From_First is new Walks (Odd);  -- error: illegal-generic-actual 3.2.4(29)
   package Even_Walks is new Walks (Even, 2);  -- error: illegal-generic-actual 3.2.4(29)
   package By_Odd is new Ada.Containers.Vectors (Odd, Integer);  -- error: illegal-generic-actual 3.2.4(29)
   package Of_Odd is new Ada.Containers.Vectors (Positive, Odd);
   generic
      type Pointer is access Integer;
      Seed : Pointer := new Integer;
   package Seeds is end Seeds;
   package Given is new Seeds (Unpooled, null);
   package Allocated is new Seeds (Unpooled);  -- error: illegal-generic-actual 4.8(5.4)

   procedure Drop (Item : Link) is null;
   generic
      with procedure Take (Item : not null Link) is Drop;
   package Takers is end Takers;
   package Dropping is new Takers;  -- error: illegal-generic-actual 12.6(8.3)
   generic
      with function "*" (Left, Right : Duration) return Duration is <>;
   package Products is end Products;
   package Times is new Products;  -- error: no-matching-subprogram 8.6(26)

   generic
      type Index is range <>;
      type Row is array (Index) of Integer;
      type Real is digits <>;
   package Tables is end Tables;
   package Two_Mistakes is new Tables
     (Index => Float,  -- error: illegal-generic-actual 12.5(7)
      Row   => String,
      Real  => Integer);  -- error: illegal-generic-actual 12.5(7)

   generic
      type Item is private;
      type Pointer is access Own.Item;  -- warning: premature-use 8.3(16)
      Size : Integer := Own.Limit;  -- error: premature-use 8.3(16)
   package Own is
      Limit : Integer := 1;
   end Own;
   generic
      type Strict is new not null Link;  -- error: illegal-generic-formal 12.5.1(3)
   package Excluding is end Excluding;

   type Base (Size : Integer) is tagged null record;
   type Heir (Length : Integer) is new Base (Length) with null record;
   subtype Base_1 is Base (1);
   subtype Heir_1 is Heir (1);
   subtype Heir_2 is Heir (2);
   generic
      type Sized (Count : Integer) is tagged private;
   package Singles is
      subtype Single is Sized (Count => 1);
   end Singles;
   package Bases is new Singles (Base);
   generic
      type One is new Bases.Single with private;
   package Ones is end Ones;
   package Same is new Ones (Heir_1);
   package Other is new Ones (Heir_2);  -- error: illegal-generic-actual 12.5.1(7)
end Headings;
