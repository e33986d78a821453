package Tags is
   type Shape is abstract tagged null record;
   function Unit return Shape is abstract;
   procedure Draw (Item : Shape) is abstract with Convention => C;
   procedure Move (Item : Shape) is null;

   type Ring is abstract new Shape with null record;
   procedure Draw (Item : Ring) is abstract with Convention => C;
   procedure Move (Item : Ring) is abstract with Convention => C;  -- error: illegal-primitive 3.9.2(10)
   type Sketch is interface;
   procedure Draw (Item : Sketch) is abstract;
   type Both is abstract new Shape and Sketch with null record;  -- error: illegal-primitive 3.9.2(10)

   package Inner is
      type Sheet is tagged null record;
      procedure Lay (Item : access Sheet; On : access Shape) is null;
      type Card is new Sheet with null record;
      procedure Lay (Item : not null access Card; On : not null access Shape) is null;  -- error: subtypes-do-not-match
   end Inner;

   type Note;
   type Page is tagged null record;
   function Margin (Item : Page) return Note with Import;  -- warning: illegal-primitive 3.9.2(12)
   type Note is tagged null record;
end Tags;

with Tags; use Tags;
procedure Show (Target : in out Shape; Any : access Shape'Class) is
   Own : access Shape := Any;  -- warning: dynamically-tagged 3.9.2(9)
   procedure Touch (Item : access Shape := Any) is null;  -- error: dynamically-tagged 3.9.2(9)
begin
   Target := Shape (Any.all);  -- error: abstract-object 3.9.3(8)
   Draw (Shape'(Unit));  -- error: abstract-call
   Draw (Any.all);
end Show;

with Tags; use Tags;
procedure Untagged_Calls (Any : in out Shape'Class; Sheet : Page'Class) is
   Fresh : Shape'Class := Shape'(Unit);  -- error: abstract-call
   type Leaf is new Page with null record;
   procedure Fold (Item : Leaf) is null;
   procedure Drag (Item : Shape) renames Move;
begin
   Any := Shape'(Unit);
   Move (Shape'(Unit));  -- error: abstract-call
   Drag (Any);  -- error: dynamically-tagged 3.9.2(9)
   Fold (Leaf'Class (Sheet));  -- error: dynamically-tagged 3.9.2(9)
   Leaf'Class (Sheet).Fold;  -- error: dynamically-tagged 3.9.2(9)
end Untagged_Calls;
