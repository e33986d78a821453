package Pets is
   type Pet is interface;
   procedure Feed (Item : Pet; Grams : Natural) is abstract;
   type Tame is interface;
   procedure Feed (Item : Tame; Grams : Natural) is null;

   type Animal is tagged null record;
   function Born return Animal;
   procedure Feed (Item : Animal; Grams : Natural);
   type Beast is tagged null record;
   procedure Feed (Item : in out Beast; Grams : Natural);
   type Plant is tagged null record;
   function Seed return access Plant;

   type Fish is new Pet with private;
   type Bird is abstract new Pet with private;
private
   type Fish is new Pet with null record;
   overriding procedure Feed (Item : Fish; Grams : Natural);
   type Bird is abstract new Pet with null record;
   overriding procedure Feed (Item : Bird; Grams : Natural);
end Pets;

with Pets; use Pets;
package Homes is
   type Cat is new Pet with null record;  -- error: missing-overriding 3.9.3(6)
   type Stray is abstract new Pet with null record;
   type Kitten is new Stray with null record;  -- error: missing-overriding 3.9.3(6)
   type Dog is new Pet with null record;
   procedure Feed (Item : Dog; Grams : Natural);
   type Puppy is new Dog with null record;
   type Horse is new Animal and Pet with null record;
   type Mouse is new Pet and Tame with null record;
   type Wolf is new Beast and Pet with null record;  -- error: illegal-primitive 3.9.2(10)
   type Carp is new Fish with null record;
   type Crow is new Bird with null record;  -- error: missing-overriding 3.9.3(6)
   type Fern is new Plant with null record;  -- error: missing-overriding 3.9.3(6)
   type Calf is new Animal with record  -- error: missing-overriding 3.9.3(6)
      Age : Natural;
   end record;

   generic
      type Parent is abstract tagged private;
   package Named is
      type Child is new Parent with null record;
   end Named;
   package Dogs is new Named (Dog);
   package Strays is new Named (Stray);  -- error: illegal-generic-actual
end Homes;

-- unresolved
with Absent;  -- error: unit-not-found
with Pets;
package Uncertain is
   type Mule is new Absent.Animal and Pets.Pet with null record;
   type Hidden is new Absent.Animal with private;
   type Holder (Kind : Absent.Kind) is record
      Item : Absent.Item;
   end record;
private
   type Hidden is new Absent.Horse with null record;
end Uncertain;
